package org.trimem.model.missing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Observation;

class MissingCovariatesTest {
    private static final Parameters AT = Parameters.of(SparseVector.ofDense(new double[] {1, 2, 0}))
            .withDense(Parameters.INTERCEPT, 0.5)
            .withDense(Parameters.SIGMA, 2);

    @Test
    void withNoHoleTheGradientIsTheResidualTimesTheCells() {
        assertThat(new MissingCovariates().gradient(new Observation(new double[] {1, -1, 3}, 1.5), AT))
                .containsExactly(2, -2, 6);
    }

    @Test
    void aHoleAddsItsSquaredCoefficientToTheVariance() {
        // The residual is 4 and its variance 4 + 4, so the row is half as clear and its squared score is 2.
        assertThat(new MissingCovariates().gradient(new Observation(new double[] {1, Double.NaN, 3}, 5.5), AT))
                .containsExactly(2, 1, 6);
    }

    @Test
    void thePapersExactGradientIsTheSame() {
        Observation row = new Observation(new double[] {Double.NaN, 0.3, Double.NaN}, -1.2);

        assertThat(new IsotropicMissingCovariates().gradient(row, AT))
                .containsExactly(new MissingCovariates().gradient(row, AT), within(1e-12));
    }

    @Test
    void aSimulatedResponseHasTheLinesMeanAndNoise() {
        Random random = new Random(1);
        Observation row = new Observation(new double[] {1, -1, 3}, Double.NaN);
        double[] residuals = DoubleStream.generate(() ->
                        new MissingCovariates().simulate(AT, 0, row, random).response() + 0.5)
                .limit(4000)
                .toArray();

        assertThat(Arrays.stream(residuals).average().orElseThrow()).isCloseTo(0, within(0.1));
        assertThat(Arrays.stream(residuals).map(r -> r * r).average().orElseThrow())
                .isCloseTo(4, within(0.3));
    }
}
