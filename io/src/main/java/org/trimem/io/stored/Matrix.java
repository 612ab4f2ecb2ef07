package org.trimem.io.stored;

import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.io.cell.Holes;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Limits;

/** Numbers that arrive in any order, and leave column by column. It lets go of each column that it hands back. */
sealed interface Matrix permits Matrix.Dense, SparseMatrix {
    /** An empty matrix, which is sparse if at most half of its cells will be stored. */
    static Matrix of(long rows, long columns, long storedCells, Holes holes, Origin origin) {
        // Zeros that stand for holes have to be stored.
        if (2.0 * storedCells > (double) rows * columns || holes.includes(0.0)) {
            Limits.checkSize(rows, columns, origin);
            return new Dense((int) rows, new double[(int) columns][]);
        }
        Limits.checkSparseSize(rows, columns, storedCells, origin);
        return new SparseMatrix((int) rows, (int) columns);
    }

    /** Adds to a cell. */
    void add(int row, int column, double value);

    /** A column, with NaN for the codes of holes. */
    Column.Numbers take(int column, String name, Holes holes);

    /** Replaces the codes of holes, as either precision stores them. */
    static double[] withHoles(double[] values, Holes holes) {
        for (int i = 0; i < values.length; i++) {
            float single = (float) values[i];
            if (holes.includes(values[i]) || (single == values[i] && holes.includesRounded(single))) {
                values[i] = Double.NaN;
            }
        }
        return values;
    }

    /** Every cell. A column is null until it gets its first, and once it has been taken. */
    record Dense(int rows, double[] @Nullable [] columns) implements Matrix {
        @Override
        public void add(int row, int column, double value) {
            cells(column)[row] += value;
        }

        @Override
        public Column.Numbers take(int column, String name, Holes holes) {
            double[] cells = cells(column);
            columns[column] = null;
            return new Column.Numbers(name, withHoles(cells, holes));
        }

        private double[] cells(int column) {
            double[] cells = columns[column];
            if (cells == null) {
                cells = new double[rows];
                columns[column] = cells;
            }
            return cells;
        }
    }
}
