package org.trimem.core.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
        int[] all = IntStream.range(0, x.length).toArray();
        return new Pool(x, Folds.of(y, y), Collections.nCopies(11, all).toArray(int[][]::new), x.length, Workers.NONE)
                .moments(y, weights)
                .get(10);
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
        Path lasso = new Lasso(moments(x));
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
        Path ridge = new Ridge(moments(x));
        for (double penalty = 100; penalty > 1e-5; penalty /= 10) {
            double[] slopes = ridge.at(penalty);
            double[] pushes = Vectors.scaled(slopes, penalty);

            assertThat(Vectors.distance(pulls(x, slopes), pushes))
                    .isLessThan(0.011 * Math.sqrt(Vectors.dot(pushes, pushes)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void theStepwiseFitIsLeastSquaresOnTheTrueColumns(int count) {
        double[][] x = columns(count);
        double[] slopes = new Subset(moments(x), ROWS).at(15);

        assertThat(IntStream.range(0, count).filter(j -> slopes[j] != 0)).containsExactly(2, 6, 15);
        assertThat(Vectors.pick(pulls(x, slopes), new int[] {2, 6, 15})).containsOnly(new double[] {0}, within(1e-10));
    }

    @Test
    void theSpikeAndSlabLeavesClearEffectsNearlyWhole() {
        double[] slopes = new SpikeAndSlab(moments(columns(20)), ROWS, 20).at(0.01);

        assertThat(Vectors.pick(slopes, new int[] {2, 6, 15})).containsExactly(new double[] {1, -1, 1}, within(0.06));
    }

    @Test
    void copiesOfARowShareAFoldWhateverTheirOrder() {
        Folds folds = Folds.of(new double[] {2, 1, 2, 2, 0}, new double[] {7, 7, 8, 7, 7});

        assertThat(folds.ofRow()).containsExactly(2, 1, 3, 2, 0);
    }
}
