package org.trimem.model.mor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Observation;

class RegressionMixtureTest {
    private static final Parameters AT = Parameters.of(List.of(
                    SparseVector.ofDense(new double[] {1, 0, -0.5}), SparseVector.ofDense(new double[] {0, 2, 0.3})))
            .withDense(Parameters.WEIGHT, 0.7, 0.3)
            .withDense(Parameters.INTERCEPT, 0.2, -1)
            .withDense(Parameters.SIGMA, 0.8, 1.5);

    private static double logLikelihood(double[] x, double y, double[][] betas) {
        double density = 0;
        for (int k = 0; k < 2; k++) {
            double mean = AT.dense(Parameters.INTERCEPT)[k];
            double variance = Math.pow(AT.dense(Parameters.SIGMA)[k], 2);
            for (int j = 0; j < x.length; j++) {
                mean += Double.isNaN(x[j]) ? 0 : betas[k][j] * x[j];
                variance += Double.isNaN(x[j]) ? betas[k][j] * betas[k][j] : 0;
            }
            density += AT.dense(Parameters.WEIGHT)[k]
                    * Math.exp(-(y - mean) * (y - mean) / (2 * variance))
                    / Math.sqrt(variance);
        }
        return Math.log(density);
    }

    private static double slope(double[] x, int line, int column) {
        double[][] betas = {AT.vector(0).toDense(3), AT.vector(1).toDense(3)};
        betas[line][column] += 1e-6;
        double up = logLikelihood(x, 0.9, betas);
        betas[line][column] -= 2e-6;
        return (up - logLikelihood(x, 0.9, betas)) / 2e-6;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.7, Double.NaN})
    void eachLinesGradientIsItsNoiseTimesTheLikelihoodsSlope(double last) {
        double[] x = {0.4, 1.1, last};

        double[] gradient = new RegressionMixture().gradient(new Observation(x, 0.9), AT);

        for (int entry = 0; entry < 6; entry++) {
            assertThat(gradient[entry])
                    .isCloseTo(
                            Math.pow(AT.dense(Parameters.SIGMA)[entry / 3], 2) * slope(x, entry / 3, entry % 3),
                            within(1e-7));
        }
    }

    @Test
    void aRowBelongsToTheLineThatItLiesOn() {
        double[][] cells = {{3, 0}, {0, 3}, {0, 0}};

        List<LineFactors> lines = LineFactors.of(cells, new double[] {3.2, 5}, AT);

        assertThat(List.of(
                        lines.get(0).owns(0),
                        lines.get(1).owns(0),
                        lines.get(0).owns(1),
                        lines.get(1).owns(1)))
                .containsExactly(true, false, false, true);
    }

    @Test
    void theSymmetricGradientIsThatOfTwoMirroredLines() {
        SparseVector beta = SparseVector.ofDense(new double[] {1, 0, -0.5});
        Parameters mirrored = Parameters.of(List.of(beta, SparseVector.ofDense(new double[] {-1, 0, 0.5})))
                .withDense(Parameters.SIGMA, 0.8, 0.8);
        Observation row = new Observation(new double[] {0.4, 1.1, -0.7}, 0.9);
        double[] both = new RegressionMixture().gradient(row, mirrored);

        assertThat(new SymmetricRegressionMixture()
                        .gradient(row, Parameters.of(beta).withDense(Parameters.SIGMA, 0.8)))
                .containsExactly(new double[] {both[0] - both[3], both[1] - both[4], both[2] - both[5]}, within(1e-12));
    }
}
