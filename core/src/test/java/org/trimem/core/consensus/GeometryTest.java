package org.trimem.core.consensus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static Partition inRuns(int rows, int length) {
        return new Partition(IntStream.range(0, rows).map(i -> i / length).toArray(), rows / length);
    }

    @Test
    void theGraphFollowsRingsThatNoCentreCanTellApart() {
        double[][] axes = new double[2][400];
        for (int i = 0; i < 400; i++) {
            axes[0][i] = (i < 200 ? 1 : 3) * Math.cos(i * Math.PI / 100);
            axes[1][i] = (i < 200 ? 1 : 3) * Math.sin(i * Math.PI / 100);
        }
        Geometry rings = new Geometry(axes);
        assertEquals(1, rings.connected(2).agreement(inRuns(400, 200)), 1e-12);
        assertTrue(rings.compact(2).agreement(inRuns(400, 200)) < 0.5);
        // No link is cut, and each ring has half of them.
        assertEquals(0.5, rings.cohesion(inRuns(400, 200)), 0.01);
    }

    @Test
    void theHierarchySpendsNoGroupOnTwoFarStrays() {
        double[] line = IntStream.range(0, 60)
                .mapToDouble(i -> i >= 58 ? 1000 + i : (i < 30 ? 0 : 10) + i / 100.0)
                .toArray();
        int[] labels = new Dendrogram(Points.squaredDistances(new double[][] {line}))
                .cut(2)
                .labels();
        assertEquals(
                1,
                new Partition(Arrays.copyOf(labels, 58), 2)
                        .agreement(new Partition(Arrays.copyOf(inRuns(60, 30).labels(), 58), 2)),
                1e-12);
    }

    @Test
    void agreementIsTheAdjustedRandIndex() {
        // Of 15 pairs, 6 and 3 are together in either and 2 in both: (2 − 1.2) / (4.5 − 1.2).
        assertEquals(0.8 / 3.3, inRuns(6, 3).agreement(inRuns(6, 2)), 1e-12);
    }

    @Test
    void aQuadraticFormIsTakenAboutItsCentre() {
        double[][] matrix = {{2, 1}, {1, 3}};

        // The rows lie at (0, 0), (1, 2) and (−2, 1) from the centre.
        assertArrayEquals(
                new double[] {0, 18, 7},
                Points.quadraticForms(matrix, new double[] {1, -1}, new double[][] {{1, 2, -1}, {-1, 1, 0}}),
                1e-12);
    }
}
