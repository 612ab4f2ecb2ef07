package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Operations on points that are stored by axis, {@code [axis][row]}. */
final class Points {
    private Points() {}

    /** The points moved onto the unit sphere, where only a row's direction counts. */
    static double[][] onSphere(double[][] axes) {
        double[] factors = squaredLengths(axes);
        Arrays.setAll(factors, i -> factors[i] > 0 ? 1 / Math.sqrt(factors[i]) : 0);
        return Arrays.stream(axes).map(axis -> Vectors.times(axis, factors)).toArray(double[][]::new);
    }

    static double[] squaredLengths(double[][] axes) {
        double[] squares = new double[axes[0].length];
        for (double[] axis : axes) {
            Vectors.addTimes(squares, axis, axis);
        }
        return squares;
    }

    /** Each row's (x − centre)ᵀ·matrix·(x − centre). The matrix is symmetric, so only its lower triangle is multiplied out. */
    static double[] quadraticForms(double[][] matrix, double[] centre, double[][] axes) {
        double[] pull = Matrices.times(matrix, centre);
        double[] forms = Vectors.filled(axes[0].length, Vectors.dot(pull, centre));
        double[][] factor = new double[1][forms.length];
        for (int a = 0; a < axes.length; a++) {
            double[] line = Vectors.scaled(matrix[a], 2);
            line[a] = matrix[a][a];
            Arrays.fill(factor[0], -2 * pull[a]);
            Products.addCombined(factor, new double[][] {line}, Arrays.copyOf(axes, a + 1));
            Vectors.addTimes(forms, factor[0], axes[a]);
        }
        return forms;
    }

    /** The squared distances between all the rows. Copies have exactly zero, and the matrix is exactly symmetric. */
    static double[][] squaredDistances(double[][] axes) {
        int n = axes[0].length;
        double[][] squares = new double[n][];
        double[] lengths = new double[n];
        for (int i = 0; i < n; i++) {
            squares[i] = Products.combine(Matrices.across(axes, i), axes, n);
            lengths[i] = squares[i][i];
        }
        for (int i = 0; i < n; i++) {
            toSquares(squares[i], lengths[i], lengths);
        }
        return squares;
    }

    private static void toSquares(double[] products, double own, double[] lengths) {
        for (int j = 0; j < products.length; j++) {
            products[j] = Math.abs(own + lengths[j] - 2 * products[j]);
        }
    }

    /**
     * The groups that some orthonormal vectors indicate, one for each. Its seeds are the rows that a pivoted QR
     * factorisation picks, so chance has no part (Damle, Minden and Ying, 2019).
     */
    static Partition indicatedBy(double[][] vectors, int count) {
        double[][] rest = Matrices.copy(vectors);
        double[][] sphere = onSphere(vectors);
        double[][] seeds = new double[count][];
        for (int k = 0; k < count; k++) {
            int pivot = Vectors.argMax(squaredLengths(rest));
            seeds[k] = Matrices.across(sphere, pivot);
            double[] direction = Matrices.across(rest, pivot);
            double square = Vectors.dot(direction, direction);
            double[] along = Products.combine(direction, rest, rest[0].length);
            for (int a = 0; a < rest.length && square > 0; a++) {
                Vectors.addScaled(rest[a], -direction[a] / square, along);
            }
        }
        return KMeans.around(seeds, sphere);
    }
}
