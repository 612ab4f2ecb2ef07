package org.trimem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTest {
    @ParameterizedTest
    @CsvSource({"5, 3, true", "5, 0.1, true", "5, NaN, true", "3, 3, false"})
    void aSparseColumnHasTheCellsOfItsDenseTwin(int size, double value, boolean sparse) {
        double[] dense = Arrays.copyOf(new double[] {-2, 0, value}, size);
        double[] scratch = {9, 9, 9, 9, 9, 9};

        Column.Numbers column = Column.Numbers.sparse("a", size, new int[] {0, 2}, new double[] {-2, value});
        column.copyTo(scratch);

        assertThat(column.isSparse()).isEqualTo(sparse);
        assertThat(IntStream.range(0, size).mapToDouble(column::get).toArray()).isEqualTo(dense);
        assertThat(scratch).startsWith(dense).endsWith(9);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "-1, 1", "1, 5"})
    void rowsMustRiseWithinTheColumn(int first, int second) {
        assertThatThrownBy(() -> Column.Numbers.sparse("a", 5, new int[] {first, second}, new double[2]))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theStoredCellsOfASparseColumnAreItsOwnAndThoseOfADenseOneAreAll() {
        int[] rows = new int[5];
        double[] values = new double[5];
        assertThat(Column.Numbers.sparse("a", 5, new int[] {1, 3}, new double[] {-2, 0.1})
                        .copyStored(rows, values))
                .isEqualTo(2);
        assertThat(rows).startsWith(1, 3);
        assertThat(values).startsWith(-2, 0.1);
        assertThat(new Column.Numbers("a", new double[] {0, 7, 0}).copyStored(rows, values))
                .isEqualTo(3);
        assertThat(rows).startsWith(0, 1, 2);
        assertThat(values).startsWith(0, 7, 0);
    }
}
