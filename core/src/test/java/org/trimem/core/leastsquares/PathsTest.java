package org.trimem.core.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.select.Stepwise;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** Each method's fit is held against the conditions that define it, worked out from the cells. */
class PathsTest {
    private static final int ROWS = 60;

    private final Random random = new Random(1);
    private final double[] weights = random.doubles(ROWS, 0.5, 2).toArray();
    private final double[] y = new double[ROWS];

    /** Strongly correlated columns, of which the last repeats the first. Three of them give the response. */
    private double[][] columns(int count) {
        double[][] x = new double[count][ROWS];
        for (int i = 0; i < ROWS; i++) {
            for (int j = 0; j < count; j++) {
                x[j][i] = (j == 0 ? 0 : 0.9 * x[j - 1][i]) + 0.5 * random.nextGaussian();
            }
            x[count - 1][i] = x[0][i];
            y[i] = 3 + x[2][i] - x[6][i] + x[15][i] + 0.1 * random.nextGaussian();
        }
        return x;
    }

    private Moments moments(double[][] x) {
        return Moments.of(x, y, weights, Workers.NONE);
    }

    /** Each column's weighted covariance with the residual. */
    private double[] pulls(double[][] x, double[] slopes) {
        double[] residuals = y.clone();
        Vectors.addScaled(residuals, -1, Vectors.combine(x, slopes, ROWS));
        double[] shares = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        Vectors.addScaled(residuals, -Vectors.dot(shares, residuals), Vectors.filled(ROWS, 1));
        return Matrices.times(x, Vectors.times(residuals, shares));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void theLassoMeetsItsOptimalityConditionsAllAlongItsPath(int count) {
        double[][] x = columns(count);
        Lasso lasso = new Lasso(moments(x));
        for (double penalty = 1; penalty > 1e-4; penalty /= 3) {
            double[] slopes = lasso.at(penalty);
            double[] pulls = pulls(x, slopes);
            for (int j = 0; j < count; j++) {
                assertThat(pulls[j])
                        .isCloseTo(penalty * Math.signum(slopes[j]), within(1e-8 + (slopes[j] == 0 ? penalty : 0)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void ridgeRegressionSolvesItsNormalEquations(int count) {
        double[][] x = columns(count);
        double[] variances = random.doubles(count, 0.2, 3).toArray();
        Moments moments = moments(x);
        Ridge ridge = new Ridge(moments, variances, moments.withTarget());
        for (double penalty = 100; penalty > 1e-5; penalty /= 10) {
            double[] slopes = ridge.at(penalty);
            // In units of the prior's deviations, the pulls are the penalty times the coefficients.
            double[] deviations = Arrays.stream(variances).map(Math::sqrt).toArray();
            double[] pushes = IntStream.range(0, count)
                    .mapToDouble(j -> slopes[j] / deviations[j])
                    .toArray();
            double[] pulls = Vectors.scaled(Vectors.times(pulls(x, slopes), deviations), 1 / penalty);
            assertThat(Vectors.distance(pulls, pushes)).isLessThan(0.011 * Math.sqrt(Vectors.dot(pushes, pushes)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void theStepwiseFitIsLeastSquaresOnTheTrueColumns(int count) {
        double[][] x = columns(count);
        Moments moments = moments(x);
        int[] chosen = Stepwise.cheapest(
                moments.products(IntStream.range(0, count).toArray()),
                (squares, size) -> ROWS * Math.log(squares) + 15 * size,
                20);
        double[] slopes = Vectors.spread(Sweep.ofAll(moments.products(chosen)).coefficients(), chosen, count);

        assertThat(IntStream.range(0, count).filter(j -> slopes[j] != 0)).containsExactly(2, 6, 15);
        assertThat(Vectors.pick(pulls(x, slopes), new int[] {2, 6, 15})).containsOnly(new double[] {0}, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void aFreeColumnIsLeftWithNoPull(int count) {
        double[][] x = columns(count);
        Moments moments = moments(x);
        double[] variances = Vectors.filled(count, 1);
        variances[6] = Double.POSITIVE_INFINITY;

        assertThat(pulls(x, new Lasso(moments, new int[] {6}).at(0.3))[6]).isCloseTo(0, within(1e-9));
        assertThat(pulls(x, new Ridge(moments, variances, moments.withTarget()).at(3))[6])
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void theMomentsOfSomeColumnsAreThoseOfTheirCells(int count) {
        double[][] x = columns(count);
        int[] some = {2, 6, 15};
        int[] all = {0, 1, 2};

        assertThat(Matrices.flatten(moments(x).on(some).products(all)))
                .containsExactly(
                        Matrices.flatten(moments(Matrices.pick(x, some)).products(all)), within(1e-9));
    }

    @Test
    void regressingAColumnOutLeavesTheOthersTheirCoefficients() {
        double[][] products = moments(columns(20)).products(new int[] {2, 6, 15});
        double[] whole = Sweep.ofAll(products).coefficients();

        assertThat(Sweep.ofAll(Sweep.given(products, new int[] {1})).coefficients())
                .containsExactly(new double[] {whole[0], 0, whole[2]}, within(1e-9));
    }
}
