package org.trimem.core.table;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.trimem.api.spi.Design;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.scan.View;

/**
 * What a design does to the cells that its view reads.
 *
 * @param mask what hides some of them, if anything does
 * @param rows the view's rows; null for all
 * @param function what is then applied to each, if anything is
 */
record ChangedCells(@Nullable Mask mask, int @Nullable [] rows, TableDesign.@Nullable CellFunction function)
        implements Serializable {

    /** That function on the changed cells. */
    Design.ColumnFunction before(Design.ColumnFunction then) {
        return isNothing()
                ? then
                : (column, cells) -> then.apply(
                        column, apply(column, PackedColumn.whole(cells)).values());
    }

    /** The same for the work on a block. */
    <T> ColumnScan.BlockFunction<T> beforeBlocks(ColumnScan.BlockFunction<T> then) {
        return isNothing() ? then : (block, reader) -> then.apply(block, changing(reader));
    }

    private boolean isNothing() {
        return (mask == null || mask.share() == 0) && function == null;
    }

    private View.Reader changing(View.Reader reader) {
        return new View.Reader() {
            @Override
            public double[] read(int column) {
                return apply(column, PackedColumn.whole(reader.read(column))).values();
            }

            @Override
            public PackedColumn packed(int column) {
                return apply(column, reader.packed(column));
            }
        };
    }

    private PackedColumn apply(int column, PackedColumn read) {
        PackedColumn seen = mask == null ? read : mask.hide(column, read, rows);
        double[] values = seen.values();
        for (int p = 0; function != null && p < values.length; p++) {
            values[p] = function.of(values[p]);
        }
        return seen;
    }
}
