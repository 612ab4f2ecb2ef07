package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/** The selected columns' cells by row, with what every step of a fit needs to know of them. For one thread. */
final class Cells {
    private static final int[] NONE = {};

    private final double[][] rows;
    private final int[][] holes;
    private final int columns;
    private double[] floors = new double[0];

    Cells(double[][] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        holes = new int[rows.length][];
        Arrays.setAll(
                holes,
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

    int[] holes(int row) {
        return holes[row];
    }

    /** The number of cells that a row has. */
    int seen(int row) {
        return columns - holes[row].length;
    }

    /** A copy of one column. */
    double[] column(int column) {
        return Matrices.across(rows, column);
    }

    /**
     * Some consecutive rows, by column and with zero in the holes.
     *
     * @param from the first of them
     * @param holes each one's holes
     */
    record Stretch(int from, int[][] holes, double[][] columns, double[][] squares) {}

    Stretch stretch(int from, int count) {
        double[][] cells = Matrices.transpose(Arrays.copyOfRange(rows, from, from + count), columns);
        double[][] squares = new double[columns][];
        for (int i = 0; i < count; i++) {
            for (int j : holes[from + i]) {
                cells[j][i] = 0;
            }
        }
        for (int j = 0; j < columns; j++) {
            squares[j] = Vectors.times(cells[j], cells[j]);
        }
        return new Stretch(from, Arrays.copyOfRange(holes, from, from + count), cells, squares);
    }

    /** Writes the row minus the mean to {@code residual}, with zero in the holes, and returns that. */
    double[] residual(int row, double[] mean, double[] residual) {
        double[] cells = rows[row];
        for (int j = 0; j < cells.length; j++) {
            residual[j] = cells[j] - mean[j];
        }
        for (int j : holes[row]) {
            residual[j] = 0;
        }
        return residual;
    }

    /** The variance that rounding hides in each column, which no cluster can go under. */
    double[] floors() {
        if (floors.length < columns) {
            floors = IntStream.range(0, columns)
                    .mapToDouble(j -> Rounding.variance(column(j)))
                    .toArray();
        }
        return floors;
    }
}
