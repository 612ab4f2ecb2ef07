package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.Trait;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** Models of kinds that none of ours is. */
class PluginModelsTest {

    /** Sparse principal components, as the ascent of the variance along a vector of unit length. Its gradient is zero at the origin. */
    private static final GradientModel PRINCIPAL = new GradientModel() {
        @Override
        public double[] gradient(Observation row, Parameters at) {
            SparseVector axis = at.vector(0);
            double score = row.dot(axis);
            double[] gradient = row.times(score);
            for (int j : axis.support()) {
                gradient[j] -= score * score * axis.get(j);
            }
            return Arrays.stream(gradient).map(entry -> entry / 4).toArray();
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.NO_RESPONSE);
        }
    };

    @Test
    void aModelWhoseOriginIsStationaryFindsItsColumnsAndHasNoIntercept() {
        Random random = new Random(1);
        double[][] x = new double[400][40];
        for (double[] row : x) {
            double factor = 2 * random.nextGaussian();
            Arrays.setAll(row, j -> (j < 4 ? factor : 0) + random.nextGaussian());
        }

        FittedModel fit = Trimem.model(PRINCIPAL).sparsity(4).fit(Dataset.ofRows(x));

        assertThat(fit.selected()).containsExactlyInAnyOrder("x1", "x2", "x3", "x4");
        assertThat(fit.components().get(0).scalars()).isEmpty();
    }

    @Test
    void aDiscreteMixturesLogLikelihoodIsThatOfItsProbabilities() {
        Random random = new Random(1);
        double[][] x = new double[400][10];
        Arrays.setAll(
                x,
                i -> random.doubles(10)
                        .map(draw -> draw < (i % 2 == 0 ? 0.15 : 0.85) ? 1 : 0)
                        .toArray());

        FitResult fit = Trimem.model(new LatentClasses())
                .components(2)
                .sparsity(10)
                .trim(0)
                .fit(Dataset.ofRows(x))
                .result();

        Parameters found = fit.state().parameters();
        double expected = Arrays.stream(x)
                .mapToDouble(row -> Math.log(IntStream.range(0, 2)
                        .mapToDouble(k -> fit.components().get(k).weight()
                                * IntStream.range(0, 10)
                                        .mapToDouble(j -> row[j] == 1
                                                ? found.vector(k).get(j)
                                                : 1 - found.vector(k).get(j))
                                        .reduce(1, (a, b) -> a * b))
                        .sum()))
                .sum();
        assertThat(fit.diagnostics().logLikelihood().orElseThrow()).isCloseTo(expected, within(1e-6));
    }
}
