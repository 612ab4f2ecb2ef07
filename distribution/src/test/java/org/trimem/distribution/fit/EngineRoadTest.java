package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.Provenance;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.Simulated;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.engine.Schedule;
import org.trimem.core.family.Gaussian;
import org.trimem.core.pipeline.Pipeline;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Responses;
import org.trimem.core.table.TableDesign;
import org.trimem.core.threshold.HardThreshold;
import org.trimem.core.wiring.ModelModule;
import org.trimem.core.wiring.Wiring;

/** A column enters a default fit through the engine, or not at all. */
class EngineRoadTest {

    /** An engine whose step is taken out. */
    private static final class Idle implements Nominator {

        @Override
        public Parameters step(TableDesign design, Parameters current, Schedule schedule) {
            return current;
        }

        @Override
        public List<int[]> nominate(TableDesign design, Gradients gradients, Schedule schedule) {
            return List.of(new int[0]);
        }

        @Override
        public boolean keepsEveryColumn(int columns) {
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void withoutTheEnginesStepAModelLosesItsColumns(String model) {
        Simulated table = Samples.small(model).columns(200).run();

        assertThat(fit(model, table.data(), binder -> {}).selected())
                .containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(fit(
                                model,
                                table.data(),
                                binder -> binder.bind(Nominator.class).toInstance(new Idle()))
                        .selected())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void aColumnThatThePolicyNeverPassesIsNotSelected(String model) {
        Simulated table = Samples.small(model).columns(200).run();
        String barred = table.selected().get(0);
        int place = Integer.parseInt(barred.substring(1)) - 1;
        ThresholdPolicy barring = (magnitudes, sparsity) -> {
            magnitudes[place] = 0;
            return new HardThreshold().apply(magnitudes, sparsity);
        };

        assertThat(Samples.told(model).threshold(barring).fit(table.data()).selected())
                .isNotEmpty()
                .doesNotContain(barred);
    }

    private static FitResult fit(String model, Dataset data, com.google.inject.Module changes) {
        Plan plan = Plan.of(Samples.told(model));
        Wiring wiring = new Wiring(
                ModelModule.of(plan.model(), new Gaussian()), plan.aggregator(), new HardThreshold(), plan.settings());
        try (Encoded table = Encoding.of(data, false, Responses.Kind.ANY, ColumnStore.inMemory(1), new Notes())) {
            return Guice.createInjector(
                            com.google.inject.util.Modules.override(wiring).with(changes))
                    .getInstance(Pipeline.class)
                    .fit(table, Optional.empty(), new Notes(), null, () -> new Provenance("", Map.of(), 0, null, 0, 0));
        }
    }
}
