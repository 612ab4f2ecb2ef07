package org.trimem.api;

import java.util.Arrays;
import java.util.Objects;

/** The ways in which a column of numbers lies in memory. It is a class, since an interface's members would be public. */
final class Storage {
    private Storage() {}

    /** A column's cells. */
    sealed interface Cells {
        int size();

        double get(int row);

        void copyTo(double[] target);

        int copyStored(int[] rows, double[] values);
    }

    /** The smallest storage for cells that are zero but in those rows. It shares neither array. */
    static Cells of(int size, int[] rows, double[] values) {
        if (size < 0 || rows.length != values.length) {
            throw new IllegalArgumentException("A sparse column needs a size, and one value for each stored row");
        }
        float[] singles = new float[rows.length];
        boolean exact = true;
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] < (k == 0 ? 0 : rows[k - 1] + 1) || rows[k] >= size) {
                throw new IllegalArgumentException("Row " + rows[k] + " is out of order, or not among " + size);
            }
            singles[k] = (float) values[k];
            exact &= Double.compare(singles[k], values[k]) == 0;
        }
        Cells sparse =
                exact ? new Singles(size, rows.clone(), singles) : new Doubles(size, rows.clone(), values.clone());
        // Past half full, little memory would be saved for the slower access.
        if (rows.length <= size / 2) {
            return sparse;
        }
        double[] cells = new double[size];
        sparse.copyTo(cells);
        return new Dense(cells);
    }

    /** Every cell. */
    record Dense(double[] cells) implements Cells {
        @Override
        public int size() {
            return cells.length;
        }

        @Override
        public double get(int row) {
            return cells[row];
        }

        @Override
        public void copyTo(double[] target) {
            System.arraycopy(cells, 0, target, 0, cells.length);
        }

        @Override
        public int copyStored(int[] rows, double[] values) {
            for (int row = 0; row < cells.length; row++) {
                rows[row] = row;
            }
            copyTo(values);
            return cells.length;
        }
    }

    /** The cells of some rows. */
    sealed interface Sparse extends Cells {
        int[] rows();

        double value(int position);

        @Override
        default double get(int row) {
            int position = Arrays.binarySearch(rows(), Objects.checkIndex(row, size()));
            return position < 0 ? 0 : value(position);
        }

        @Override
        default void copyTo(double[] target) {
            Arrays.fill(target, 0, size(), 0);
            int[] rows = rows();
            for (int position = 0; position < rows.length; position++) {
                target[rows[position]] = value(position);
            }
        }

        @Override
        default int copyStored(int[] rows, double[] values) {
            int count = rows().length;
            System.arraycopy(rows(), 0, rows, 0, count);
            for (int position = 0; position < count; position++) {
                values[position] = value(position);
            }
            return count;
        }
    }

    /** Values that are exact in single precision. */
    record Singles(int size, int[] rows, float[] values) implements Sparse {
        @Override
        public double value(int position) {
            return values[position];
        }
    }

    /** Any values. */
    record Doubles(int size, int[] rows, double[] values) implements Sparse {
        @Override
        public double value(int position) {
            return values[position];
        }
    }
}
