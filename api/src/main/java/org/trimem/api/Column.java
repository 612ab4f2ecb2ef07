package org.trimem.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One named column of a table. Immutable. */
public sealed interface Column {
    /** The column's name. */
    String name();

    /** The number of cells. */
    int size();

    /** A column of numbers. NaN is missing, and an infinite value is a wild cell. */
    final class Numbers implements Column {
        private final String name;
        private final Storage.Cells cells;

        /** Copies {@code cells}. */
        public Numbers(String name, double[] cells) {
            this(name, new Storage.Dense(cells.clone()));
        }

        private Numbers(String name, Storage.Cells cells) {
            this.name = Objects.requireNonNull(name);
            this.cells = cells;
        }

        /**
         * A column that is zero but in the given rows. Unless those are most of its rows, it takes memory for them
         * alone: 8 bytes each if all values are exact as floats, as counts are, and else 12. Copies both arrays.
         *
         * @param size the number of cells
         * @param rows rising, and counted from 0
         * @param values the cell of each of those rows
         * @throws IllegalArgumentException if the arrays differ in length, or a row is out of order or of range
         */
        public static Numbers sparse(String name, int size, int[] rows, double[] values) {
            return new Numbers(name, Storage.of(size, rows, values));
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int size() {
            return cells.size();
        }

        /** Whether only some cells are stored. If so, {@link #get} is a search, and {@link #copyTo} is far quicker. */
        public boolean isSparse() {
            return !(cells instanceof Storage.Dense);
        }

        /** The cell of a row, counted from 0. */
        public double get(int row) {
            return cells.get(row);
        }

        /** Writes the cells to the start of {@code target}. */
        public void copyTo(double[] target) {
            cells.copyTo(target);
        }

        /**
         * Writes the stored cells and their rows, which rise, to the start of two arrays, and returns their number.
         * Any other cell is zero. It is the way to read a {@linkplain #isSparse() sparse} column without its zeros.
         *
         * @param rows room for up to {@link #size()} rows
         * @param values room for as many cells
         */
        public int copyStored(int[] rows, double[] values) {
            return cells.copyStored(rows, values);
        }

        /** A copy of the cells. */
        public double[] toArray() {
            double[] copy = new double[size()];
            copyTo(copy);
            return copy;
        }
    }

    /**
     * A column of text.
     *
     * @param name the column's name
     * @param cells the cells; an empty string is missing
     * @param fault for a column that was meant to hold numbers, the error to raise if it is used as anything but the id
     */
    record Text(String name, List<String> cells, @Nullable String fault) implements Column {
        /** Copies {@code cells}. */
        public Text {
            cells = List.copyOf(cells);
        }

        /** Ordinary text. */
        public Text(String name, List<String> cells) {
            this(name, cells, null);
        }

        @Override
        public int size() {
            return cells.size();
        }
    }
}
