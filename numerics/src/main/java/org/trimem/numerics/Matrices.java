package org.trimem.numerics;

import java.util.Arrays;
import java.util.BitSet;

/** Small operations on arrays of arrays. */
public final class Matrices {

    /** So many values fill a line of the cache. */
    private static final int ABREAST = 8;

    private Matrices() {}

    /** A copy that shares nothing. */
    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int a = 0; a < copy.length; a++) {
            copy[a] = matrix[a].clone();
        }
        return copy;
    }

    /** The identity matrix. */
    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int j = 0; j < size; j++) {
            identity[j][j] = 1;
        }
        return identity;
    }

    /** The arrays at those positions, not copied. */
    public static double[][] pick(double[][] arrays, int[] positions) {
        double[][] picked = new double[positions.length][];
        for (int p = 0; p < positions.length; p++) {
            picked[p] = arrays[positions[p]];
        }
        return picked;
    }

    /** The values of each array at those positions. */
    public static double[][] pickEach(double[][] arrays, int[] positions) {
        return Arrays.stream(arrays)
                .map(values -> Vectors.pick(values, positions))
                .toArray(double[][]::new);
    }

    /** The rows and columns at those positions. */
    public static double[][] block(double[][] matrix, int[] positions) {
        double[][] block = new double[positions.length][];
        for (int p = 0; p < positions.length; p++) {
            block[p] = Vectors.pick(matrix[positions[p]], positions);
        }
        return block;
    }

    /** The inner product of each row with the vector. */
    public static double[] times(double[][] rows, double[] vector) {
        double[] products = new double[rows.length];
        for (int p = 0; p < rows.length; p++) {
            products[p] = Vectors.dot(rows[p], vector);
        }
        return products;
    }

    /** Adds {@code factor} times each of some arrays to the target at its place. */
    public static void addScaled(double[][] targets, double factor, double[][] arrays) {
        for (int a = 0; a < arrays.length; a++) {
            Vectors.addScaled(targets[a], factor, arrays[a]);
        }
    }

    /** Adds {@code factor} times the outer product of the vector with itself. */
    public static void addOuter(double[][] matrix, double factor, double[] vector) {
        for (int a = 0; a < vector.length; a++) {
            Vectors.addScaled(matrix[a], factor * vector[a], vector);
        }
    }

    /**
     * Sweeps a symmetric matrix on one pivot, in place (Goodnight, 1979). The swept block holds minus its inverse, so a
     * negative pivot is one that is in, and sweeping it again takes it out. Regression and conditioning both are sweeps.
     */
    public static void sweep(double[][] matrix, int at) {
        double[] line = matrix[at];
        double pivot = line[at];
        double scale = 1 / Math.abs(pivot);
        for (int a = 0; a < matrix.length; a++) {
            if (a != at) {
                Vectors.addScaled(matrix[a], -line[a] / pivot, line);
                matrix[a][at] = line[a] * scale;
            }
        }
        for (int a = 0; a < line.length; a++) {
            line[a] *= scale;
        }
        line[at] = -1 / pivot;
    }

    /**
     * Inverts a tiny positive definite matrix in place, where a library call would cost more than the work.
     *
     * @return the logarithms of the pivots: the first q add up to the log-determinant of the leading q × q block
     */
    public static double[] invertTiny(double[][] matrix) {
        double[] logPivots = new double[matrix.length];
        for (int at = 0; at < matrix.length; at++) {
            logPivots[at] = Math.log(matrix[at][at]);
            sweep(matrix, at);
        }
        for (double[] line : matrix) {
            for (int b = 0; b < line.length; b++) {
                line[b] = -line[b];
            }
        }
        return logPivots;
    }

    /** The transpose of arrays that have that length. */
    public static double[][] transpose(double[][] arrays, int length) {
        double[][] transposed = new double[length][arrays.length];
        // A few arrays at a time, which is as many as the processor fetches ahead.
        for (int from = 0; from < arrays.length; from += ABREAST) {
            transpose(arrays, from, Math.min(arrays.length, from + ABREAST), transposed);
        }
        return transposed;
    }

    private static void transpose(double[][] arrays, int from, int to, double[][] transposed) {
        for (int i = 0; i < transposed.length; i++) {
            double[] target = transposed[i];
            for (int a = from; a < to; a++) {
                target[a] = arrays[a][i];
            }
        }
    }

    /** The value of each array at one position. */
    public static double[] across(double[][] arrays, int position) {
        double[] values = new double[arrays.length];
        for (int a = 0; a < values.length; a++) {
            values[a] = arrays[a][position];
        }
        return values;
    }

    /** The arrays, one after another. */
    public static double[] flatten(double[][] arrays) {
        int length = 0;
        for (double[] array : arrays) {
            length += array.length;
        }
        double[] values = new double[length];
        int next = 0;
        for (double[] array : arrays) {
            System.arraycopy(array, 0, values, next, array.length);
            next += array.length;
        }
        return values;
    }

    /** The values, cut into arrays of that length. */
    public static double[][] unflatten(double[] values, int length) {
        double[][] arrays = new double[length == 0 ? 0 : values.length / length][];
        Arrays.setAll(arrays, a -> Arrays.copyOfRange(values, a * length, (a + 1) * length));
        return arrays;
    }

    /** Each row's partner among the columns of a square matrix: the largest entry pairs first, then the largest left. */
    public static int[] pair(double[][] affinities) {
        int count = affinities.length;
        int[] partners = new int[count];
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        for (int pair : Vectors.ranking(flatten(affinities))) {
            if (!rows.get(pair / count) && !columns.get(pair % count)) {
                partners[pair / count] = pair % count;
                rows.set(pair / count);
                columns.set(pair % count);
            }
        }
        return partners;
    }
}
