package org.trimem.io.stored;

import java.util.Arrays;
import java.util.Objects;
import org.trimem.api.Column;
import org.trimem.io.cell.Holes;

/** A matrix that keeps, for each column, a growing list of the cells that were added. */
final class SparseMatrix implements Matrix {
    private static final int FIRST_CAPACITY = 4;
    private static final int[] NO_ROWS = {};
    private static final double[] NO_VALUES = {};

    private final int height;
    private final int[] sizes;
    private final int[][] rows;
    private final double[][] values;

    SparseMatrix(int height, int width) {
        this.height = height;
        sizes = new int[width];
        rows = new int[width][];
        values = new double[width][];
        Arrays.fill(rows, NO_ROWS);
        Arrays.fill(values, NO_VALUES);
    }

    @Override
    public void add(int row, int column, double value) {
        Objects.checkIndex(row, height);
        int size = sizes[column]++;
        if (size == rows[column].length) {
            // Growing by a quarter wastes little of a heap that the table nearly fills.
            int capacity = size + FIRST_CAPACITY + size / 4;
            rows[column] = Arrays.copyOf(rows[column], capacity);
            values[column] = Arrays.copyOf(values[column], capacity);
        }
        rows[column][size] = row;
        values[column][size] = value;
    }

    @Override
    public Column.Numbers take(int column, String name, Holes holes) {
        // Each key is a row above its place in the list, so sorting keeps the order in which a cell's parts came.
        long[] keys = new long[sizes[column]];
        Arrays.setAll(keys, place -> (long) rows[column][place] << Integer.SIZE | place);
        Arrays.sort(keys);
        int[] distinct = new int[keys.length];
        double[] sums = new double[keys.length];
        int count = 0;
        for (long key : keys) {
            int row = (int) (key >> Integer.SIZE);
            if (count == 0 || distinct[count - 1] != row) {
                distinct[count++] = row;
            }
            sums[count - 1] += values[column][(int) key];
        }
        rows[column] = NO_ROWS;
        values[column] = NO_VALUES;
        return Column.Numbers.sparse(
                name, height, Arrays.copyOf(distinct, count), Matrix.withHoles(Arrays.copyOf(sums, count), holes));
    }
}
