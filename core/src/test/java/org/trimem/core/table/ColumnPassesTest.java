package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

class ColumnPassesTest {
    private static final double GAP = Double.NaN;

    private final TableDesign design =
            Designs.of(new double[] {0, 0, 0, 4, GAP}, new double[] {1, 2, 3, 4, 5}, Vectors.filled(5, GAP));

    @Test
    void momentsLeaveOutTheMissingCellsOfPackedAndWholeColumns() {
        assertThat(design.moments())
                .containsExactly(
                        new Design.Moments(4, 1, 4), new Design.Moments(5, 3, 11), new Design.Moments(0, 0, 0));
    }

    @Test
    void everyRowsSumGetsAPackedColumnsCommonValue() {
        double[][] sums = ColumnPasses.sumByRow(
                design.mapped(cell -> Double.isNaN(cell) ? 0 : cell + 10),
                1,
                (column, cells, totals) -> cells.addTo(totals[0]));

        assertThat(sums[0]).containsExactly(21, 22, 23, 28, 15);
    }
}
