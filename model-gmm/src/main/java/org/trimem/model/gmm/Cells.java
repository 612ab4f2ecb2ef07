package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The selected columns' cells by row, with what every step of a fit needs to know of them. */
final class Cells {
    private static final int[] NONE = {};

    private final double[][] rows;
    private final int[][] missing;
    private final int columns;

    Cells(double[][] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        missing = new int[rows.length][];
        Arrays.setAll(
                missing,
                i -> Double.isNaN(Vectors.sum(rows[i]))
                        ? IntStream.range(0, columns)
                                .filter(j -> Double.isNaN(rows[i][j]))
                                .toArray()
                        : NONE);
    }

    int rows() {
        return rows.length;
    }

    int columns() {
        return columns;
    }

    int[] missing(int row) {
        return missing[row];
    }

    /** The number of cells that a row has. */
    int seen(int row) {
        return columns - missing[row].length;
    }

    /** A copy of one column. */
    double[] column(int column) {
        return Matrices.across(rows, column);
    }

    /**
     * Some consecutive rows, by column and with zero in the missing cells.
     *
     * @param from the first of them
     * @param missing each one's missing cells
     */
    record Stretch(int from, int[][] missing, double[][] columns, double[][] squares) {}

    Stretch stretch(int from, int count) {
        double[][] cells = Matrices.transpose(Arrays.copyOfRange(rows, from, from + count), columns);
        double[][] squares = new double[columns][];
        for (int i = 0; i < count; i++) {
            for (int j : missing[from + i]) {
                cells[j][i] = 0;
            }
        }
        for (int j = 0; j < columns; j++) {
            squares[j] = Vectors.times(cells[j], cells[j]);
        }
        return new Stretch(from, Arrays.copyOfRange(missing, from, from + count), cells, squares);
    }

    /** Writes the row minus the mean to {@code residual}, with zero in the missing cells, and returns that. */
    double[] residual(int row, double[] mean, double[] residual) {
        double[] cells = rows[row];
        for (int j = 0; j < cells.length; j++) {
            residual[j] = cells[j] - mean[j];
        }
        for (int j : missing[row]) {
            residual[j] = 0;
        }
        return residual;
    }
}
