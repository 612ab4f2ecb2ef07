package org.trimem.core.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.table.Designs;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.TableDesign;

class ShiftsTest {
    private static final Shifts SHIFTS =
            new Shifts(new double[][] {{1, 0, -1}, {0.5, 2, 0}}, new double[][] {{1, 10}, {-2, 4}});
    private static final Variable PLAIN = new Variable("x0", null, 0, 1);
    private static final List<Variable> SECOND_LOGGED =
            List.of(PLAIN, new Variable("x1", null, 0, 1, new Variable.Logarithm(0, 2, 0)));

    @Test
    void aCellsShiftIsItsColumnsSlopesTimesItsRowsCovariates() {
        assertThat(SHIFTS.of(0, 0)).isEqualTo(1 + 10 * 0.5);
        assertThat(SHIFTS.of(1, 2)).isEqualTo(2);
        assertThat(Shifts.NONE.of(1, 2)).isZero();
    }

    @Test
    void theShiftOfEachCellsOwnRowIsTakenOffAfterTheLogarithm() {
        double[] cells = {6, 0, Double.NaN, 99};
        new CellTransform(SECOND_LOGGED, new double[] {1, 1, 3})
                .less(SHIFTS)
                .apply(1, new int[] {2, 1, 0, 0}, cells, 3);

        assertThat(cells[0]).isCloseTo(Math.log(1 + 6 * 3 / 2.0) - 2, within(1e-12));
        assertThat(Arrays.copyOfRange(cells, 1, 4)).isEqualTo(new double[] {-8, Double.NaN, 99});
    }

    @Test
    void laterShiftsTakeThePlaceOfEarlierOnes() {
        double[] cells = new double[3];
        new CellTransform(SECOND_LOGGED, new double[0])
                .less(SHIFTS)
                .less(SHIFTS)
                .apply(0, null, cells, 3);

        assertThat(cells).containsExactly(-6, -20, 1);
    }

    @Test
    void theZerosOfASparseColumnAreShiftedToo() {
        Column.Numbers sparse = Column.Numbers.sparse("x0", 3, new int[] {1}, new double[] {7});
        TableDesign design = TableDesign.raw(new Encoded(
                new ThreadedScan(List.of(sparse), 1),
                new Column.Numbers("y", new double[3]),
                new Units(List.of(PLAIN), null),
                null,
                null,
                null));

        assertThat(design.less(SHIFTS).column(0)).containsExactly(-6, -13, 1);
    }

    @Test
    void aSubsetKeepsItsCellsShiftsAndTheTablesUnitsPutThemBack() {
        TableDesign part = Designs.of(new double[3], new double[] {10, 20, 30})
                .less(SHIFTS)
                .standardised(new int[] {1}, new Units(List.of(new Variable("x1", null, 4, 2)), null))
                .subset(new int[] {2, 1});

        assertThat(part.column(0)).containsExactly((30 - 2 - 4) / 2.0, (20 - 8 - 4) / 2.0);
        assertThat(part.inTableUnits(12, 0, 0)).isEqualTo(30);
        assertThat(part.inTableUnits(4, 0, 1)).isEqualTo(20);
    }
}
