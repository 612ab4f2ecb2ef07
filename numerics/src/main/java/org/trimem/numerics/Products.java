package org.trimem.numerics;
import java.util.List;

import java.util.Arrays;

/**
 * Products of dense matrices, in loops that take four arrays at a time. They are plain Java, which is quick from a run's
 * first moments, and small, so the JIT compiler soon has them. It vectorises a combination of arrays, but not an inner product,
 * whose order of additions it may not change. So the large products are all written as combinations.
 */
public final class Products {

    /** Combinations of this length and more are quicker than inner products, though their arrays must first be transposed. */
    private static final int WORTH_TRANSPOSING = 16;

    /** Rows are transposed this many at a time, and then stay in the cache for every column. */
    private static final int TILE = 32;

    /** Each part of a sum of outer products has a matrix of its own, so they are few. */
    private static final int MOST_PARTS = 4;

    private Products() {}

    /** For each array of coefficients, that combination of the vectors, of which there is at least one. */
    public static double[][] combine(double[][] coefficients, double[][] vectors) {
        double[][] combinations = new double[coefficients.length][vectors[0].length];
        addCombined(combinations, coefficients, vectors);
        return combinations;
    }

    /** One such combination, which has that length. */
    public static double[] combine(double[] coefficients, double[][] vectors, int length) {
        double[] combination = new double[length];
        addCombined(new double[][] {combination}, new double[][] {coefficients}, vectors);
        return combination;
    }

    /** Adds to each target its combination of the vectors. */
    public static void addCombined(double[][] targets, double[][] coefficients, double[][] vectors) {
        int b = 0;
        for (; b + 3 < vectors.length; b += 4) {
            for (int a = 0; a < targets.length; a++) {
                addFour(targets[a], coefficients[a], vectors, b);
            }
        }
        for (; b < vectors.length; b++) {
            for (int a = 0; a < targets.length; a++) {
                Vectors.addScaled(targets[a], coefficients[a][b], vectors[b]);
            }
        }
    }

    private static void addFour(double[] target, double[] coefficients, double[][] vectors, int first) {
        double a = coefficients[first];
        double b = coefficients[first + 1];
        double c = coefficients[first + 2];
        double d = coefficients[first + 3];
        double[] p = vectors[first];
        double[] q = vectors[first + 1];
        double[] r = vectors[first + 2];
        double[] s = vectors[first + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    /** The inner product of each of some vectors with each of many, {@code [some][many]}. */
    public static double[][] inner(double[][] some, double[][] many) {
        if (Math.min(some.length, many.length) >= WORTH_TRANSPOSING) {
            double[][] transposed = new double[many.length][some.length];
            addCombined(transposed, many, Matrices.transpose(some, some[0].length));
            return Matrices.transpose(transposed, some.length);
        }
        double[][] products = new double[some.length][many.length];
        for (int b = 0; b < many.length; b += 4) {
            for (int a = 0; a < some.length; a++) {
                fillInner(products[a], some[a], many, b);
            }
        }
        return products;
    }

    /** Writes four inner products, or those up to the last. Their sums are independent, so none waits for another. */
    private static void fillInner(double[] products, double[] vector, double[][] many, int first) {
        int last = many.length - 1;
        double[] p = many[first];
        double[] q = many[Math.min(last, first + 1)];
        double[] r = many[Math.min(last, first + 2)];
        double[] s = many[Math.min(last, first + 3)];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < vector.length; i++) {
            double value = vector[i];
            a += value * p[i];
            b += value * q[i];
            c += value * r[i];
            d += value * s[i];
        }
        products[first] = a;
        products[Math.min(last, first + 1)] = b;
        products[Math.min(last, first + 2)] = c;
        products[Math.min(last, first + 3)] = d;
    }

    /** The inner products of all pairs of columns, with those weights on the rows. A row of no weight costs nothing. */
    public static double[][] cross(double[][] columns, double[] weights) {
        return cross(columns, weights, Workers.NONE);
    }

    /** The same, with the work shared. */
    public static double[][] cross(double[][] columns, double[] weights, Workers workers) {
        int[] rows = Vectors.support(weights);
        long steps = (long) rows.length * columns.length * columns.length / 2;
        int parts = (int) Math.min(MOST_PARTS, steps / Workers.LEAST_STEPS);
        List<double[][]> triangles = parts < 2
                ? List.<double[][]>of(lower(columns, weights, rows))
                : workers.map(parts, part -> lower(columns, weights, Arrays.copyOfRange(rows, (int) ((long) rows.length * part / parts), (int) (rows.length * (part + 1L) / parts))));
        return symmetric(triangles);
    }

    /** The lower triangle of the sum of those rows' weighted outer products. */
    private static double[][] lower(double[][] columns, double[] weights, int[] rows) {
        double[][] triangle = new double[columns.length][];
        for (int a = 0; a < triangle.length; a++) {
            triangle[a] = new double[a + 1];
        }
        double[][] tile = new double[TILE][columns.length];
        for (int from = 0; from < rows.length; from += TILE) {
            int[] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + TILE));
            addTile(triangle, columns, Vectors.pick(weights, some), some, tile);
        }
        return triangle;
    }

    /** Each line needs only the columns up to its own, so the tile is filled as the lines go. */
    private static void addTile(double[][] triangle, double[][] columns, double[] weights, int[] rows, double[][] tile) {
        double[] weighted = new double[TILE];
        for (int a = 0; a < columns.length; a++) {
            double[] cells = columns[a];
            for (int t = 0; t < rows.length; t++) {
                double cell = cells[rows[t]];
                tile[t][a] = cell;
                weighted[t] = weights[t] * cell;
            }
            for (int t = 0; t < rows.length; t += 4) {
                addFour(triangle[a], weighted, tile, t);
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

    /** Each vector times Σ root·rootᵀ, a matrix that is never formed. */
    public static double[][] throughRoots(double[][] roots, double[][] vectors) {
        double[][] images = new double[vectors.length][vectors.length == 0 ? 0 : vectors[0].length];
        addCombined(images, inner(vectors, roots), roots);
        return images;
    }

    /**
     * Adds to each row the combination of the columns that its own group has.
     *
     * @param coefficients {@code [column][group]}
     */
    public static void addByGroup(double[] target, int[] groups, double[][] coefficients, double[][] columns) {
        for (int first = 0; first < columns.length; first += 4) {
            addFourByGroup(target, groups, coefficients, columns, first);
        }
    }

    private static void addFourByGroup(double[] target, int[] groups, double[][] coefficients, double[][] columns, int first) {
        int last = columns.length - 1;
        double[] a = coefficients[first];
        double[] b = first + 1 <= last ? coefficients[first + 1] : new double[a.length];
        double[] c = first + 2 <= last ? coefficients[first + 2] : new double[a.length];
        double[] d = first + 3 <= last ? coefficients[first + 3] : new double[a.length];
        double[] p = columns[first];
        double[] q = columns[Math.min(last, first + 1)];
        double[] r = columns[Math.min(last, first + 2)];
        double[] s = columns[Math.min(last, first + 3)];
        for (int i = 0; i < target.length; i++) {
            int group = groups[i];
            target[i] += a[group] * p[i] + b[group] * q[i] + c[group] * r[i] + d[group] * s[i];
        }
    }
}
