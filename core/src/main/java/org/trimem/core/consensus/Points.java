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
            for (int i = 0; i < squares.length; i++) {
                squares[i] += axis[i] * axis[i];
            }
        }
        return squares;
    }

    /** The squared distances between all the rows. Copies have exactly zero, and the matrix is exactly symmetric. */
    static double[][] squaredDistances(double[][] axes) {
        int n = axes[0].length;
        double[][] squares = new double[n][];
        double[] lengths = new double[n];
        for (int i = 0; i < n; i++) {
            squares[i] = Products.combine(new double[][] {Matrices.across(axes, i)}, axes)[0];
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
            double[] along = Products.combine(new double[][] {direction}, rest)[0];
            for (int a = 0; a < rest.length && square > 0; a++) {
                Vectors.addScaled(rest[a], -direction[a] / square, along);
            }
        }
        return Partition.nearest(seeds, sphere).tightened(sphere);
    }
}
