package org.trimem.io.stored;

import java.util.Arrays;
import java.util.Objects;
import org.trimem.api.Column;
import org.trimem.io.cell.Holes;

/** A matrix that keeps, for each column, a log of the cells that were added. */
final class SparseMatrix implements Matrix {
    private final int height;
    private final CellLog[] logs;
    private final WaitingCells waiting;

    SparseMatrix(int height, int width) {
        this.height = height;
        logs = new CellLog[width];
        waiting = new WaitingCells(height, width);
        Arrays.setAll(logs, column -> new CellLog());
    }

    @Override
    public void add(int row, int column, double value) {
        if (waiting.isFull()) {
            waiting.moveTo(logs);
        }
        waiting.add(Objects.checkIndex(row, height), Objects.checkIndex(column, logs.length), value);
    }

    @Override
    public Column.Numbers take(int column, String name, Holes holes) {
        waiting.moveTo(logs);
        int[] rows = new int[logs[column].size()];
        double[] values = new double[rows.length];
        logs[column].copyTo(rows, values);
        logs[column] = new CellLog();

        return rises(rows) ? column(name, rows, values, holes) : summed(name, rows, values, holes);
    }

    private static boolean rises(int[] rows) {
        for (int place = 1; place < rows.length; place++) {
            if (rows[place] <= rows[place - 1]) {
                return false;
            }
        }
        return true;
    }

    /** Of cells in any order, and in any number of parts. The rows are overwritten. */
    private Column.Numbers summed(String name, int[] rows, double[] values, Holes holes) {
        // Each key is a row above its place in the log, so sorting keeps the order in which a cell's parts came.
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, place -> (long) rows[place] << Integer.SIZE | place);
        Arrays.sort(keys);
        double[] sums = new double[keys.length];
        int count = 0;
        for (long key : keys) {
            int row = (int) (key >> Integer.SIZE);
            if (count == 0 || rows[count - 1] != row) {
                rows[count++] = row;
            }
            sums[count - 1] += values[(int) key];
        }
        return column(name, Arrays.copyOf(rows, count), Arrays.copyOf(sums, count), holes);
    }

    private Column.Numbers column(String name, int[] rows, double[] values, Holes holes) {
        return Column.Numbers.sparse(name, height, rows, Matrix.withHoles(values, holes));
    }
}
