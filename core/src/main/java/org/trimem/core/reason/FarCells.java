package org.trimem.core.reason;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.core.cluster.Surprise;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.table.TableDesign;

/** The few cells of each row that lie furthest from their columns' centres. A tie goes to the earlier column. */
final class FarCells implements Serializable {
    private static final long serialVersionUID = 1;

    /** Each row's, by falling distance. */
    private final @Nullable Surprise[][] furthest;

    private FarCells(int rows) {
        furthest = new Surprise[rows][Reasons.MOST];
    }

    /** Those of each row, among the columns of numbers that are not passed over. It costs one scan of these rows. */
    static List<List<Surprise>> of(TableDesign design, BitSet passedOver) {
        int rows = design.rows();
        int[] columns = IntStream.range(0, design.columns())
                .filter(j -> !passedOver.get(j) && design.units().column(j).dummy() == null)
                .toArray();
        ColumnScan.BlockFunction<FarCells> ofBlock = (block, reader) -> {
            FarCells some = new FarCells(rows);
            for (int column : block) {
                double[] cells = reader.read(column);
                for (int i = 0; i < rows; i++) {
                    some.offer(i, column, cells[i]);
                }
            }
            return some;
        };
        FarCells all = new FarCells(rows);
        design.scan(columns, ofBlock, some -> {
            for (int i = 0; i < rows; i++) {
                for (Surprise cell : some.ofRow(i)) {
                    all.offer(i, cell.column(), cell.cell());
                }
            }
        });
        return IntStream.range(0, rows).mapToObj(all::ofRow).toList();
    }

    private void offer(int row, int column, double cell) {
        @Nullable Surprise[] own = furthest[row];
        int place = own.length;
        while (place > 0 && isFurther(cell, own[place - 1])) {
            place--;
        }
        if (place < own.length) {
            System.arraycopy(own, place, own, place + 1, own.length - place - 1);
            own[place] = new Surprise(column, cell, 0, cell * cell);
        }
    }

    private static boolean isFurther(double cell, @Nullable Surprise other) {
        return Math.abs(cell) > (other == null ? 0 : Math.abs(other.cell()));
    }

    private List<Surprise> ofRow(int row) {
        return Arrays.stream(furthest[row]).filter(Objects::nonNull).toList();
    }
}
