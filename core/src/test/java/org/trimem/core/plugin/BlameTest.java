package org.trimem.core.plugin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Task;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

class BlameTest {
    private static final GradientModel SOUND_MODEL = (row, at) -> row.times(row.response() - row.dot(at.vector(0)));
    private static final Aggregator SOUND_AGGREGATOR = (values, tolerated) -> values[0];

    private static class Fragile implements PredictingModel {
        @Override
        public String name() {
            return "fragile";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(Option.integer("size", "Anything", 0, 0));
        }

        @Override
        public GradientModel configure(Map<String, String> settings) {
            throw new IllegalStateException("boom");
        }

        @Override
        public double[] gradient(Observation row, Parameters at) {
            return row.times(0);
        }

        @Override
        public double[][] predict(Design design, Parameters at) {
            throw new IllegalStateException("boom");
        }
    }

    private static final class Delegating extends Fragile implements StartingModel {
        @Override
        public List<Parameters> starts(Task task) {
            task.design().mapColumns(new FailingScreen());
            return List.of();
        }
    }

    private static final class FailingScreen implements Design.ColumnFunction {
        private static final long serialVersionUID = 1L;

        @Override
        public double[] apply(int column, double[] cells) {
            return boom();
        }
    }

    private static double[] boom() {
        throw new IllegalStateException("boom");
    }

    private static Dataset table(int columns) {
        Random random = new Random(1);
        return Dataset.ofRows(
                Stream.generate(() -> random.doubles(columns).toArray())
                        .limit(200)
                        .toArray(double[][]::new),
                random.doubles(200).toArray());
    }

    private static Trimem plan(GradientModel model) {
        return Trimem.model(model)
                .aggregator(SOUND_AGGREGATOR)
                .plain()
                .sparsity(1)
                .sigma(1)
                .step(0.1)
                .iterations(2);
    }

    private static void assertBlames(Trimem plan, String culprit) {
        assertThatThrownBy(() -> plan.threads(2).fit(table(700)))
                .isExactlyInstanceOf(TrimemException.class)
                .hasMessageStartingWith(culprit)
                .hasMessageContaining("IllegalStateException: boom")
                .hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void tellsApartLambdasFromOneClass() {
        MultivariateAggregator multivariate = (rows, tolerated) -> boom();

        assertBlames(plan((row, at) -> boom()), "The model \"custom\"");
        assertBlames(plan(SOUND_MODEL).aggregator((values, tolerated) -> boom()[0]), "The aggregator \"custom\"");
        assertBlames(plan(SOUND_MODEL).aggregator(multivariate), "The aggregator \"custom\"");
        assertBlames(plan(SOUND_MODEL).threshold((magnitudes, sparsity) -> boom()), "The threshold \"custom\"");
    }

    @Test
    void namesAModelWhoseFunctionFailsOnAWorkerThread() {
        assertBlames(plan(new Delegating()), "The model \"fragile\" from ");
    }

    @Test
    void namesAModelThatFailsOnItsOptions() {
        assertBlames(plan(new Fragile()).set("model.size", "1"), "The model \"fragile\"");
    }

    @Test
    void namesAModelThatFailsToPredict() {
        FittedModel fit = plan(new Fragile()).fit(table(3));

        assertThatThrownBy(() -> fit.predict(table(3))).hasMessageStartingWith("The model \"fragile\"");
    }

    @Test
    void blamesNoPluginForAListenerBesideIt() {
        Trimem plan = plan(new Fragile()).onIteration(iteration -> boom());

        assertThatThrownBy(() -> plan.fit(table(3))).isExactlyInstanceOf(IllegalStateException.class);
    }

    @Test
    void passesOnARefusalInThePluginsOwnWords() {
        InputException refusal = new InputException("Give labels of 0 and 1.");
        Trimem plan = plan((row, at) -> {
            throw refusal;
        });

        assertThatThrownBy(() -> plan.fit(table(3))).isSameAs(refusal);
    }
}
