package org.trimem.core.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

/** What makes clusters' probabilities, tests and outliers as sure as they claim. */
class CalibrationTest {
    private final Random random = new Random(1);

    @Test
    void aTemperatureGivesBackTheDoubtThatTheLikelihoodAloneLeaves() {
        double[][] fitted = {Vectors.filled(10_000, 0.9), Vectors.filled(10_000, 0.1)};
        double[][] free = {Vectors.filled(10_000, 0.75), Vectors.filled(10_000, 0.25)};

        assertThat(Temperature.of(fitted, free, 0).value()).isCloseTo(2, within(0.01));
        assertThat(Temperature.of(fitted, fitted, 0.2).value()).isCloseTo(1.25, within(1e-12));
        assertThat(new Temperature(2).applyTo(new double[] {0.9, 0.1}))
                .containsExactly(new double[] {0.75, 0.25}, within(1e-12));
    }

    @Test
    void theMixtureOfTestsRecoversItsShareAndItsShape() {
        BetaUniform fit = BetaUniform.fit(IntStream.range(0, 20_000)
                .mapToDouble(i -> Math.log(random.nextDouble()) / (i % 5 == 0 ? 0.05 : 1))
                .toArray());

        assertThat(fit.share()).isCloseTo(0.2, within(0.01));
        assertThat(fit.shape()).isCloseTo(0.05, within(0.005));
        assertThat(fit.probability(0)).isZero();
    }

    @Test
    void cuttingOneCloudInTwoLeavesNoContrastWithItsAxis() {
        double[] axis =
                DoubleStream.generate(random::nextGaussian).limit(20_000).toArray();
        double[][] logOdds =
                Arrays.stream(axis).mapToObj(x -> new double[] {0, 3 * x}).toArray(double[][]::new);
        double[] contrast = Differences.contrasts(logOdds, Vectors.filled(axis.length, 1))[1];

        // The probabilities themselves have a covariance of a third with it.
        assertThat(Vectors.dot(contrast, axis) / axis.length).isCloseTo(0, within(0.02));
    }

    @Test
    void residualsGetTheTailsThatTheyHave() {
        assertThat(ResidualLaw.of(
                                DoubleStream.generate(random::nextGaussian)
                                        .limit(2000)
                                        .toArray(),
                                2)
                        .degrees())
                .isGreaterThan(8);
        assertThat(ResidualLaw.of(
                                DoubleStream.generate(() -> Math.tan(Math.PI * random.nextDouble()))
                                        .limit(2000)
                                        .toArray(),
                                2)
                        .degrees())
                .isEqualTo(1);
    }
}
