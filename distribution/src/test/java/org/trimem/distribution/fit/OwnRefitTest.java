package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;

class OwnRefitTest {
    @Test
    void aModelThatBringsItsRefitChoosesItsColumnsAndItsRowsAreJudged() {
        Simulated table = Samples.small("missing")
                .columns(100)
                .holes(0)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        FittedModel fit = Trimem.model(new PrunedLine()).fit(table.data());

        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(fit.outliers()).containsAll(table.badRows());
        assertThat(fit.result().state().parameters().dense("refitted")).containsExactly(1);
    }

    /** A line with unit noise, whose refit keeps the large entries of the proposal. */
    private static final class PrunedLine implements RefittingModel {
        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.RESPONSE);
        }

        @Override
        public double[] gradient(Observation row, Parameters at) {
            return row.times(row.response() - row.dot(at.vector(0)));
        }

        @Override
        public Refit refit(Task task, Parameters from, Parameters proposal) {
            SparseVector proposed = proposal.vector(0);
            int[] kept = Arrays.stream(proposed.support())
                    .filter(j -> Math.abs(proposed.get(j)) > 0.35)
                    .toArray();
            Parameters line = Parameters.of(SparseVector.of(
                            kept, Arrays.stream(kept).mapToDouble(proposed::get).toArray()))
                    .withDense("refitted", 1);
            return new Refit(line, -2 * logLikelihood(task.design(), line), true, false);
        }

        @Override
        public List<RowFit> assess(Design design, Parameters at) {
            double[] fitted = design.dot(at.vector(0));
            double[] y = design.response();
            return IntStream.range(0, y.length)
                    .mapToObj(i -> new RowFit(new double[] {1}, -Math.pow(y[i] - fitted[i], 2) / 2))
                    .toList();
        }

        @Override
        public double logLikelihood(Design design, Parameters at) {
            return assess(design, at).stream().mapToDouble(RowFit::logTail).sum();
        }
    }
}
