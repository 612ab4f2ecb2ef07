package org.trimem.model.gmm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DensitiesTest {
    private static final double HOLE = Double.NaN;

    /** The matrix [[5, 2], [2, 4]], whose determinant is 16. */
    private static final Covariance TILTED = new Covariance(new double[][] {{2, 1}}, new double[] {1, 3});

    private static final Covariance ROUND = new Covariance(new double[1][2], new double[] {1, 1});

    private static Clusters clusters(Tail tail, Covariance... covariances) {
        return new Clusters(
                new int[] {3, 8},
                new double[][] {{1, 1}, {0, 0}},
                List.of(covariances),
                CovariancePrior.NONE,
                Dequantisation.none(2),
                tail,
                Calibration.NONE);
    }

    private static double logDensity(Clusters clusters, int cluster, double... row) {
        return Densities.of(clusters, new Cells(new double[][] {row}, 2)).logDensities(cluster)[0];
    }

    @Test
    void aNormalDensityIsTheTextbookOneWhetherTheCovarianceIsSharedOrNot() {
        // The residual (1, 2) has the squared distance (4 − 8 + 20) / 16.
        double expected = -Math.log(2 * Math.PI * 4) - 0.5;
        assertEquals(expected, logDensity(clusters(Tail.NORMAL, TILTED), 0, 2, 3), 1e-12);
        assertEquals(expected, logDensity(clusters(Tail.NORMAL, TILTED, ROUND), 0, 2, 3), 1e-12);
    }

    @Test
    void aStudentDensityInTwoDimensionsIsAPowerOfTheDistance() {
        assertEquals(
                -Math.log(2 * Math.PI * 4) - 3.5 * Math.log(1.2),
                logDensity(clusters(new Tail(5), TILTED), 0, 2, 3),
                1e-12);
    }

    @Test
    void aHoleIsIntegratedOut() {
        assertEquals(
                -Math.log(2 * Math.PI * 4) / 2 - 0.5, logDensity(clusters(Tail.NORMAL, TILTED), 0, HOLE, 3), 1e-12);
        assertEquals(0, logDensity(clusters(new Tail(5), TILTED), 0, HOLE, HOLE), 1e-12);
    }

    @Test
    void aHoleIsFilledByItsRegressionOnTheOtherCell() {
        int[] holes = {0};
        Precision given = Precision.of(TILTED).without(holes);
        double[] residual = {0, 2};
        given.fill(residual, holes);
        assertEquals(2 * 2.0 / 4, residual[0], 1e-12);
        assertEquals(5 - 2 * 2.0 / 4, given.spread(holes)[0][0], 1e-12);
    }

    @Test
    void ownCovariancesFollowTheirClustersIntoAnotherOrder() {
        Clusters own = clusters(new Tail(8), TILTED, ROUND);
        Clusters swapped = Clusters.of(own.toParameters(new int[] {1, 0}));
        assertEquals(logDensity(own, 0, 2, 3), logDensity(swapped, 1, 2, 3));
        assertEquals(logDensity(own, 1, 2, 3), logDensity(swapped, 0, 2, 3));
    }

    @Test
    void aStudentsFarScoreIsThatOfItsTablesQuantile() {
        // Beyond ±4.032 lies 1% of Student's distribution with 5 degrees, and beyond 2.326 as much of the normal.
        assertEquals(2.326, new Tail(5).farScore(4.032 * 4.032, 1), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60})
    void aCovarianceOfOneFactorIsRecoveredFromItsOwnScatter(int columns) {
        double[] loadings =
                IntStream.range(0, columns).mapToDouble(j -> 1 + j % 3).toArray();
        double[] noise =
                IntStream.range(0, columns).mapToDouble(j -> 0.5 + j % 2).toArray();
        Scatter scatter = new Scatter(columns);
        scatter.add(10, new Covariance(new double[][] {loadings}, noise));
        Covariance fitted = Covariance.first(scatter, 1);
        for (int step = 0; step < 50; step++) {
            fitted = fitted.improve(scatter);
        }
        assertArrayEquals(noise, fitted.noise(), 1e-6);
        assertArrayEquals(
                loadings, Arrays.stream(fitted.loadings()[0]).map(Math::abs).toArray(), 1e-6);
    }

    @Test
    void theNearestDistancesAreTheLeastOfEachClusters() {
        Densities densities = Densities.of(
                clusters(Tail.NORMAL, TILTED, ROUND), new Cells(new double[][] {{2, 3}, {-4, 0}, {HOLE, 9}}, 2));

        assertArrayEquals(
                IntStream.range(0, 3)
                        .mapToDouble(i ->
                                Math.min(densities.distances(0)[i], densities.distances(1)[i]))
                        .toArray(),
                densities.nearestDistances(),
                1e-12);
    }
}
