package org.trimem.model.gmm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DequantisationTest {
    /** The matrix [[5, 2], [2, 4]], whose inverse is [[4, −2], [−2, 5]] / 16. */
    private static final Covariance TILTED = new Covariance(new double[][] {{2, 1}}, new double[] {1, 3});

    /** Steps of 1 and of 2. */
    private static final Dequantisation STEPS = new Dequantisation(new double[] {1.0 / 12, 4.0 / 12});

    private static final int GRID = 200;

    private static Clusters cluster(Dequantisation rounding) {
        return new Clusters(
                new int[] {3, 8},
                new double[][] {{1, 1}},
                List.of(TILTED),
                CovariancePrior.NONE,
                rounding,
                new Tail(5),
                Calibration.NONE);
    }

    /** An even grid over the steps of the row (2, 3). */
    private static Cells withinSteps() {
        return new Cells(
                IntStream.range(0, GRID * GRID)
                        .mapToObj(p -> new double[] {
                            1.5 + (p % GRID + 0.5) / GRID, 2 + 2 * (Math.floorDiv(p, GRID) + 0.5) / GRID
                        })
                        .toArray(double[][]::new),
                2);
    }

    @Test
    void aRoundedRowsDistanceIsTheMeanOverItsSteps() {
        double[] exact =
                Distances.of(cluster(Dequantisation.none(2)), withinSteps()).nearest();

        assertEquals(
                Arrays.stream(exact).average().orElseThrow(),
                Distances.of(cluster(STEPS), new Cells(new double[][] {{2, 3}}, 2))
                        .nearest()[0],
                1e-5);
    }

    @Test
    void itsDensityIsALowerBoundOnTheMeanOverItsSteps() {
        double mean = Arrays.stream(Densities.of(cluster(Dequantisation.none(2)), withinSteps())
                        .logDensities(0))
                .map(Math::exp)
                .average()
                .orElseThrow();

        double bound = Math.exp(Densities.of(cluster(STEPS), new Cells(new double[][] {{2, 3}}, 2))
                .logDensities(0)[0]);

        assertTrue(bound < mean && bound > 0.8 * mean, bound + " against " + mean);
    }

    @Test
    void aMissingCellAddsToNeitherDistanceNorScatter() {
        Cells cells = new Cells(new double[][] {{2, 3}, {Double.NaN, 3}, {0, 0}}, 2);

        assertEquals(4.0 / 12 * 5 / 16, STEPS.distances(Precision.of(TILTED), cells)[1], 1e-12);
        assertArrayEquals(
                new double[] {2 / 12.0, 7 * 4 / 12.0},
                STEPS.squares(cells, new int[] {0, 1}, new double[] {2, 5}),
                1e-12);
    }

    @Test
    void theRoundingIsSavedWithTheClusters() {
        assertArrayEquals(
                STEPS.variances(),
                Clusters.of(cluster(STEPS).toParameters(new int[] {0}))
                        .rounding()
                        .variances());
    }
}
