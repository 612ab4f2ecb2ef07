package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class UnimodalNoiseTest {
    private static final int ROWS = 4000;

    private final Random random = new Random(1);

    private static double[] draws(DoubleSupplier draw) {
        return DoubleStream.generate(draw).limit(ROWS).toArray();
    }

    private static OptionalDouble logLikelihood(double[] errors) {
        return UnimodalNoise.logLikelihood(errors, Vectors.filled(errors.length, 1));
    }

    private static void assertNearlyThatOf(DoubleUnaryOperator logDensity, double[] errors) {
        assertThat(logLikelihood(errors).orElseThrow() / ROWS)
                .isCloseTo(Arrays.stream(errors).map(logDensity).average().orElseThrow(), within(0.015));
    }

    @Test
    void normalErrorsHaveNearlyTheLikelihoodOfTheirTrueDensity() {
        assertNearlyThatOf(
                error -> -error * error / 8 - Math.log(8 * Math.PI) / 2, draws(() -> 2 * random.nextGaussian()));
    }

    @Test
    void soHaveSkewedOnes() {
        assertNearlyThatOf(error -> -error, draws(() -> -Math.log(random.nextDouble())));
    }

    @Test
    void soHaveFlatOnes() {
        assertNearlyThatOf(error -> -Math.log(5), draws(() -> 5 * random.nextDouble()));
    }

    @Test
    void aChangeOfUnitsCostsEachRowItsJacobian() {
        double[] errors = draws(random::nextGaussian);

        assertThat(logLikelihood(Arrays.stream(errors)
                                .map(error -> 7 - 10 * error)
                                .toArray())
                        .orElseThrow())
                .isCloseTo(logLikelihood(errors).orElseThrow() - ROWS * Math.log(10), within(1e-6));
    }

    @Test
    void aWeightOfTwoIsARowRepeated() {
        double[] errors = draws(random::nextGaussian);
        double[] repeated = DoubleStream.concat(Arrays.stream(errors), Arrays.stream(errors, 0, 500))
                .toArray();
        double[] weights =
                IntStream.range(0, ROWS).mapToDouble(i -> i < 500 ? 2 : 1).toArray();

        assertThat(UnimodalNoise.logLikelihood(errors, weights).orElseThrow())
                .isCloseTo(logLikelihood(repeated).orElseThrow(), within(1e-6));
    }

    @Test
    void twoPeaksHaveNoLikelihood() {
        assertThat(logLikelihood(draws(() -> random.nextGaussian() + (random.nextBoolean() ? 3 : -3))))
                .isEmpty();
    }

    @Test
    void aFewDifferentErrorsHaveNoLikelihood() {
        assertThat(logLikelihood(new double[] {-2, -1, -0.5, 0, 0, 0, 0, 0, 0, 0.5, 1, 2}))
                .isEmpty();
    }
}
