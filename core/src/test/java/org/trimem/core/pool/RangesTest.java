package org.trimem.core.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Matrices;

class RangesTest {
    /** What becomes of one row's cells, if every column ran from 0 to 10. */
    private static double[] held(double... row) {
        double[][] cells =
                Arrays.stream(row).mapToObj(cell -> new double[] {cell}).toArray(double[][]::new);
        Ranges.of(Arrays.stream(row).mapToObj(cell -> new double[] {0, 10}).toArray(double[][]::new))
                .hold(cells, 1);
        return Matrices.flatten(cells);
    }

    @Test
    void aRangeIsThatOfTheSeenCellsAndAFifthMoreOnEachSide() {
        Ranges ranges =
                Ranges.of(new double[][] {{2, Double.NaN, -3}, {4, 4, 4}, {Double.NaN, Double.NaN, Double.NaN}});

        assertThat(ranges.lows()).containsExactly(new double[] {-4, 4, 0}, within(1e-12));
        assertThat(ranges.highs()).containsExactly(new double[] {3, 4, 0}, within(1e-12));
    }

    @Test
    void upToAQuarterOfARowsCellsAreHeld() {
        assertThat(held(50, -50, 11, -1, 5, 5, 5, 5))
                .containsExactly(new double[] {12, -2, 11, -1, 5, 5, 5, 5}, within(1e-12));
        assertThat(held(50, -50, 13, -1, 5, 5, 5, 5)).containsExactly(50, -50, 13, -1, 5, 5, 5, 5);
    }

    @Test
    void rangesAreReadBackOnlyForAsManyColumns() {
        double[] packed = new Ranges(new double[] {1, 2}, new double[] {3, 4}).pack();

        assertThat(Ranges.unpack(packed, 2).orElseThrow().lows()).containsExactly(1, 2);
        assertThat(Ranges.unpack(packed, 2).orElseThrow().highs()).containsExactly(3, 4);
        assertThat(Ranges.unpack(packed, 3)).isEmpty();
        assertThat(Ranges.unpack(new double[0], 0)).isEmpty();
    }
}
