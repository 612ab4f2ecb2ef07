package org.trimem.numerics;

import java.util.Arrays;

/**
 * Products of dense matrices, in loops that take four arrays at a time. They are plain Java, which is quick from a run's
 * first moments, and small, so the JIT compiler soon has them. An entry's bits do not depend on the threads.
 */
public final class Products {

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

    static void addFour(double[] target, double[] coefficients, double[][] vectors, int first) {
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

        double[][] products = new double[some.length][many.length];
        for (int b = 0; b < many.length; b += 4) {
            for (int a = 0; a < some.length; a++) {
                addInner(products[a], some[a], many, b, many.length - 1);
            }
        }
        return products;
    }

    /** Adds four inner products, or those up to the last. Their sums are independent, so none waits for another. */
    static void addInner(double[] products, double[] vector, double[][] many, int first, int last) {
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
        products[first] += a;
        products[Math.min(last, first + 1)] += first + 1 <= last ? b : 0;
        products[Math.min(last, first + 2)] += first + 2 <= last ? c : 0;
        products[Math.min(last, first + 3)] += first + 3 <= last ? d : 0;
    }

    /** The inner products of all pairs of columns, with those weights on the rows. A row of no weight costs nothing. */
    public static double[][] cross(double[][] columns, double[] weights) {
        return cross(columns, weights, Workers.NONE);
    }

    /** The same, with the work shared. */
    public static double[][] cross(double[][] columns, double[] weights, Workers workers) {
        return CrossProducts.of(columns, weights, workers);
    }

    /** Adds to the images each vector times Σ root·rootᵀ, a matrix that is never formed. Each root is read from memory once. */
    public static void addThroughRoots(double[][] images, double[][] roots, double[][] vectors) {
        for (int first = 0; first < roots.length; first += 4) {
            double[][] few = Arrays.copyOfRange(roots, first, Math.min(roots.length, first + 4));
            addCombined(images, inner(vectors, few), few);
        }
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

    private static void addFourByGroup(
            double[] target, int[] groups, double[][] coefficients, double[][] columns, int first) {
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
