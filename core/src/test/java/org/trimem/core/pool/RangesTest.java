package org.trimem.core.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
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
        assertThat(held(50, -50, 9, 1, 5, 5, 5, 5))
                .containsExactly(new double[] {12, -2, 9, 1, 5, 5, 5, 5}, within(1e-12));
    }

    @Test
    void aRowThatLiesAtTheEdgeAsAWholeKeepsItsShape() {
        assertThat(held(13, 11.5, 11, 10.5, 5, 5, 5, 5)).containsExactly(13, 11.5, 11, 10.5, 5, 5, 5, 5);
    }

    @Test
    void rangesAreReadBackOnlyForAsManyColumns() {
        Parameters at =
                Parameters.of(SparseVector.of(new int[0], new double[0])).withDense("(ranges)", 1, 2, 3, 4);
        Ranges ranges = Ranges.in(at, 2).orElseThrow();

        assertThat(ranges.lows()).containsExactly(1, 2);
        assertThat(ranges.highs()).containsExactly(3, 4);
        assertThat(ranges.margin()).isZero();
        assertThat(Ranges.in(at, 3)).isEmpty();
    }
}
