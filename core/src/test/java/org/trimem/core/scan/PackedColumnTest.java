package org.trimem.core.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.numerics.Vectors;

class PackedColumnTest {
    private static final double[] CELLS = {0, 3, 0, 0, -1, 0, 0};

    /** The cells plus two, so that the common value is not zero. */
    private static PackedColumn shifted() {
        PackedColumn packed = PackedColumn.of(CELLS);
        return packed.with(
                Arrays.stream(packed.values()).map(value -> value + 2).toArray());
    }

    @Test
    void aColumnIsPackedOnlyIfMostCellsAreZero() {
        assertThat(PackedColumn.of(CELLS).values()).containsExactly(3, -1, 0);
        assertThat(PackedColumn.of(new double[] {0, 1, 0, 2}).isPacked()).isFalse();
    }

    @Test
    void theCommonValueCountsOnceForEachOfItsRows() {
        PackedColumn column = shifted();

        assertThat(column.cells()).containsExactly(2, 5, 2, 2, 1, 2, 2);
        assertThat(column.sum()).isEqualTo(16);
        assertThat(column.sumOfSquares()).isEqualTo(46);
        assertThat(column.dot(new double[] {1, 2, 3, 4, 5, 6, 7}, 28)).isEqualTo(57);
    }

    @Test
    void whatAllRowsGetWaitsInTheLastOfTheSums() {
        double[] sums = new double[CELLS.length + 1];

        shifted().addTo(sums);

        assertThat(sums).containsExactly(0, 3, 0, 0, -1, 0, 0, 2);
    }

    @Test
    void aMissingCellIsAGapAndIsNotSeen() {
        PackedColumn column = PackedColumn.of(new double[] {0, Double.NaN, 0, 4, 0});

        assertThat(column.seen()).isEqualTo(4);
        assertThat(column.gaps().cells()).containsExactly(0, 1, 0, 0, 0);
        assertThat(column.others()).containsExactly(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 2 3 4 5 6", "0 1 1 2 3 5", "6 4 4 0 2 3 1", "1 4 5"})
    void aViewOfAnyRowsPacksASparseColumnAsItDoesADenseOne(String chosen) {
        int[] rows =
                Arrays.stream(chosen.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        // The file stores one of the zeros.
        Column.Numbers sparse = Column.Numbers.sparse("x", CELLS.length, new int[] {1, 2, 4}, new double[] {3, 0, -1});
        View view = View.raw(1).withRows(rows);

        PackedColumn read = view.reader(place -> sparse, CELLS.length).packed(0);
        PackedColumn expected = PackedColumn.of(Vectors.pick(CELLS, rows));

        assertThat(read.values()).isEqualTo(expected.values());
        assertThat(read.cells()).isEqualTo(Vectors.pick(CELLS, rows));
    }
}
