package org.trimem.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * The weighted inner products of all pairs of columns, as a lower triangle that is summed over stretches of the rows. The JIT compiler
 * vectorises a combination of arrays, but not an inner product, whose order of additions it may not change. So many columns are turned
 * into rows, whose combinations are then long enough to pay for it.
 */
final class CrossProducts {

    /** From this many columns on, that is the quicker way. */
    private static final int WORTH_TURNING = 48;

    /** So many rows of many columns stay in the cache together, and so many of a few. */
    private static final int TURNED_ROWS = 32;

    private static final int ROWS = 512;

    /** Each part of the rows has a triangle of its own, so the parts are few. */
    private static final int MOST_PARTS = 4;

    private CrossProducts() {}

    static double[][] of(double[][] columns, double[] weights, Workers workers) {
        int[] rows = Vectors.support(weights);
        long steps = (long) rows.length * columns.length * columns.length / 2;
        int parts = (int) Math.min(MOST_PARTS, steps / Workers.LEAST_STEPS);
        if (parts < 2) {
            return symmetric(List.<double[][]>of(triangle(columns, weights, rows)));
        }
        return symmetric(workers.map(
                parts,
                part -> triangle(
                        columns, weights, Arrays.copyOfRange(rows, (int) ((long) rows.length * part / parts), (int)
                                (rows.length * (part + 1L) / parts)))));
    }

    private static double[][] triangle(double[][] columns, double[] weights, int[] rows) {
        double[][] triangle = new double[columns.length][];
        for (int a = 0; a < triangle.length; a++) {
            triangle[a] = new double[a + 1];
        }
        boolean turned = columns.length >= WORTH_TURNING;
        int length = turned ? TURNED_ROWS : Math.min(ROWS, rows.length);
        double[][] stretch = turned ? new double[length][columns.length] : new double[columns.length][length];
        for (int from = 0; from < rows.length; from += length) {
            int[] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + length));
            double[] own = Vectors.pick(weights, some);
            if (turned) {
                addTurned(triangle, columns, own, some, stretch);
            } else {
                add(triangle, columns, own, some, stretch);
            }
        }
        return triangle;
    }

    /** A line needs only the columns up to its own, so the stretch is filled as the lines go. */
    private static void add(double[][] triangle, double[][] columns, double[] weights, int[] rows, double[][] stretch) {
        double[] weighted = new double[rows.length];
        for (int a = 0; a < columns.length; a++) {
            gather(columns[a], rows, weights, stretch[a], weighted);
            for (int b = 0; b <= a; b += 4) {
                Products.addInner(triangle[a], weighted, stretch, b, a);
            }
        }
    }

    private static void gather(double[] column, int[] rows, double[] weights, double[] cells, double[] weighted) {
        for (int t = 0; t < rows.length; t++) {
            cells[t] = column[rows[t]];
            weighted[t] = weights[t] * cells[t];
        }
    }

    private static void addTurned(
            double[][] triangle, double[][] columns, double[] weights, int[] rows, double[][] stretch) {
        double[] cells = new double[rows.length];
        double[] weighted = new double[stretch.length];
        for (int a = 0; a < columns.length; a++) {
            gather(columns[a], rows, weights, cells, weighted);
            for (int t = 0; t < cells.length; t++) {
                stretch[t][a] = cells[t];
            }
            for (int t = 0; t < cells.length; t += 4) {
                Products.addFour(triangle[a], weighted, stretch, t);
            }
        }
    }

    private static double[][] symmetric(List<double[][]> triangles) {
        double[][] matrix = new double[triangles.get(0).length][triangles.get(0).length];
        for (int a = 0; a < matrix.length; a++) {
            for (double[][] triangle : triangles) {
                Vectors.addScaled(matrix[a], 1, triangle[a]);
            }
            mirror(matrix, a);
        }
        return matrix;
    }

    private static void mirror(double[][] matrix, int line) {
        for (int b = 0; b < line; b++) {
            matrix[b][line] = matrix[line][b];
        }
    }
}
