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

    /** A column of numbers. NaN is a hole, and an infinite value is a wild cell. */
    final class Numbers implements Column {
        private final String name;
        private final double[] cells;

        /** Copies {@code cells}. */
        public Numbers(String name, double[] cells) {
            this.name = Objects.requireNonNull(name);
            this.cells = cells.clone();
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int size() {
            return cells.length;
        }

        /** The cell of a row, counted from 0. */
        public double get(int row) {
            return cells[row];
        }

        /** Writes the cells to the start of {@code target}. */
        public void copyTo(double[] target) {
            System.arraycopy(cells, 0, target, 0, cells.length);
        }

        /** A copy of the cells. */
        public double[] toArray() {
            return cells.clone();
        }
    }

    /**
     * A column of text.
     *
     * @param name the column's name
     * @param cells the cells; an empty string is a hole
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
