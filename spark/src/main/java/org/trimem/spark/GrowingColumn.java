package org.trimem.spark;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A column whose cells arrive in any order. It takes room for all its rows only once many are not zero. */
final class GrowingColumn {
    /** A listed cell takes 12 bytes, and 24 just after the list has grown: a quarter of the rows is near the dense size. */
    private static final int LISTED_SHARE = 4;

    private final int size;
    private int[] rows = {};
    private double[] values = {};
    private int listed;
    private double @Nullable [] dense;

    GrowingColumn(int size) {
        this.size = size;
    }

    /** Sets a row, which is otherwise zero. */
    void set(int row, double value) {
        if (dense != null) {
            dense[row] = value;
        } else if (value != 0) {
            list(row, value);
        }
    }

    private void list(int row, double value) {
        if (listed == rows.length) {
            rows = Arrays.copyOf(rows, 2 * listed + 1);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[listed] = row;
        values[listed++] = value;
        if (listed > size / LISTED_SHARE) {
            dense = cells();
            rows = new int[0];
            values = new double[0];
        }
    }

    /** Every cell, in an array that may be this column's own. */
    double[] cells() {
        if (dense != null) {
            return dense;
        }
        double[] cells = new double[size];
        for (int k = 0; k < listed; k++) {
            cells[rows[k]] = values[k];
        }
        return cells;
    }
}
