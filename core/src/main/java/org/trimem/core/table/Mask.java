package org.trimem.core.table;

import java.io.Serializable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.PackedColumn;

/**
 * The cells that a design reads as missing: those beyond their column's fences, in any row but the spared ones.
 *
 * @param lows each column's lower fence, in the design's units
 * @param highs each column's upper fence
 * @param spared the rows of the table that keep all their cells
 * @param struck the columns in which it hides a cell; the others need no look
 * @param share the share of the table's cells that it hides
 */
public record Mask(double[] lows, double[] highs, BitSet spared, BitSet struck, double share) implements Serializable {
    /** The mask of the {@code kept} columns, once they have gone from one set of units to another. */
    Mask converted(int[] kept, Units from, Units to) {
        Mask other = new Mask(new double[kept.length], new double[kept.length], spared, new BitSet(), share);
        for (int j = 0; j < kept.length; j++) {
            other.struck.set(j, struck.get(kept[j]));
            other.lows[j] = converted(lows[kept[j]], from.column(kept[j]), to.column(j));
            other.highs[j] = converted(highs[kept[j]], from.column(kept[j]), to.column(j));
        }
        return other;
    }

    private static double converted(double fence, Variable from, Variable to) {
        return (from.centre() - to.centre() + from.scale() * fence) / to.scale();
    }

    /** Sets a column's wild cells to NaN, in place if it can. They are of those rows of the table, or of all. */
    PackedColumn hide(int column, PackedColumn read, int @Nullable [] rows) {
        if (!struck.get(column)) {
            return read;
        }
        PackedColumn cells = read.isPacked() && isFar(column, read.common()) ? PackedColumn.whole(read.cells()) : read;
        double[] values = cells.values();
        for (int p = 0; p < cells.singles(); p++) {
            if (isFar(column, values[p]) && !spared.get(rows == null ? cells.row(p) : rows[cells.row(p)])) {
                values[p] = Double.NaN;
            }
        }
        return cells;
    }

    private boolean isFar(int column, double cell) {
        return cell < lows[column] || cell > highs[column];
    }
}
