package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gaussian;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Vectors;

class ReversibleResponseTest {
    private static final int ROWS = 2000;
    private static final double SIGMA = 0.4;

    private final double[] means = Designs.normal(ROWS, 1, 1)[0];
    private final double[] noise = Designs.normal(ROWS, 1, 2)[0];
    private final Predictor line = new Predictor(means, new double[0]);

    /** A fifth of the rows are reversed. */
    private final double[] y = IntStream.range(0, ROWS)
            .mapToDouble(i -> (i % 5 == 0 ? -1 : 1) * (means[i] + SIGMA * noise[i]))
            .toArray();

    private static ReversibleResponse gaussian(double most, double... y) {
        ResponseModel normal = ResponseModel.of(new Gaussian());
        double[] none = new double[y.length];
        return new ReversibleResponse(
                normal.on(y, none),
                normal.on(Arrays.stream(y).map(value -> -value).toArray(), none),
                most);
    }

    private static Predictor at(double mean, int rows) {
        return new Predictor(Vectors.filled(rows, mean), new double[0]);
    }

    private static double normal(double error, double sigma) {
        return Math.exp(-error * error / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI));
    }

    private static double density(double y, double mean, double sigma, double share) {
        return (1 - share) * normal(y - mean, sigma) + share * normal(-y - mean, sigma);
    }

    private double logLikelihood(double[] shape, double[] weights) {
        return IntStream.range(0, ROWS)
                .mapToDouble(i -> weights[i] * Math.log(density(y[i], means[i], shape[0], shape[1])))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"1.5,0.4,0.2", "-0.3,1,0.05", "2,0.7,0"})
    void theDensityIntegratesToOneAndItsMeanIsFlattenedByTwiceTheShare(double mean, double sigma, double share) {
        double[] grid =
                IntStream.range(-1000, 1000).mapToDouble(step -> step / 100.0).toArray();
        double[] logs = gaussian(0.25, grid)
                .about(at(mean, grid.length), new double[] {sigma, share})
                .logDensities();

        assertThat(Arrays.stream(logs).map(Math::exp).sum() / 100).isCloseTo(1, within(1e-9));
        assertThat(IntStream.range(0, grid.length)
                                .mapToDouble(i -> grid[i] * Math.exp(logs[i]))
                                .sum()
                        / 100)
                .isCloseTo((1 - 2 * share) * mean, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.2, 0, 0.1, 2})
    void aRowsChanceOfReversalIsBayesAndItsScoreIsTheSlopeOfItsLogDensity(double value) {
        ReversibleResponse response = gaussian(0.25, value);
        double[] shape = {0.8, 0.2};

        assertThat(response.posteriors(at(0.7, 1), shape).probabilities()[1][0])
                .isCloseTo(0.2 * normal(-value - 0.7, 0.8) / density(value, 0.7, 0.8, 0.2), within(1e-9));
        assertThat(response.about(at(0.7, 1), shape).scores()[0])
                .isCloseTo(
                        Math.log(density(value, 0.7001, 0.8, 0.2) / density(value, 0.6999, 0.8, 0.2)) / 2e-4,
                        within(1e-6));
    }

    @Test
    void flippedLabelsHaveTheProbabilitiesOfCopas() {
        ResponseModel classes = ResponseModel.of(new Binomial());
        ReversibleResponse labels = new ReversibleResponse(
                classes.on(new double[] {1, 0}, new double[2]), classes.on(new double[] {0, 1}, new double[2]), 0.25);
        double one = 0.1 + 0.8 / (1 + Math.exp(-2));

        assertThat(labels.about(at(2, 2), new double[] {0.1}).logDensities())
                .containsExactly(new double[] {Math.log(one), Math.log(1 - one)}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"3,0.01,0.25", "0.05,0.24,0.25", "1,0.05,0.1"})
    void noStepOnTheShapeLowersTheWeightedLikelihood(double sigma, double share, double most) {
        double[] weights = new Random(3).doubles(ROWS).toArray();
        double[] first = {sigma, share};
        double[] shape = first;
        for (int step = 0; step < 5; step++) {
            double[] next = gaussian(most, y).shape(line, shape, weights, 0);
            assertThat(logLikelihood(next, weights)).isGreaterThan(logLikelihood(shape, weights) - 1e-8);
            shape = next;
        }

        assertThat(logLikelihood(shape, weights)).isGreaterThan(logLikelihood(first, weights) + 100);
    }

    @Test
    void theShapeSettlesOnTheTrueNoiseAndShare() {
        double[] shape = {1, 0.1};
        for (int step = 0; step < 5; step++) {
            shape = gaussian(0.4, y).shape(line, shape, Vectors.filled(ROWS, 1), 0);
        }

        assertThat(shape).containsExactly(new double[] {SIGMA, 0.2}, within(0.02));
    }

    @Test
    void theShareStopsAtItsLargestAndTheNoiseAtItsLeast() {
        assertThat(gaussian(0.1, y).shape(line, new double[] {1, 0.05}, Vectors.filled(ROWS, 1), 0.9))
                .containsExactly(new double[] {0.9, 0.1}, within(1e-12));
    }
}
