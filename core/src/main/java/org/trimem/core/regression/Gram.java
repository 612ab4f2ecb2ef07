package org.trimem.core.regression;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The weighted sums of squares and products of a few columns and, last, a response, about their means.
 *
 * @param products the sums
 * @param means the weighted means
 * @param weight the total weight
 */
record Gram(double[][] products, double[] means, double weight) {
    /** Of columns with no hole. */
    static Gram of(double[][] columns, double[] y, double[] weights, Workers workers) {
        double[][] both = Arrays.copyOf(columns, columns.length + 1);
        both[columns.length] = y;
        double weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        double[] means = Vectors.scaled(Matrices.times(both, weights), 1 / weight);
        double[][] products = Products.cross(both, weights, workers);
        Matrices.addOuter(products, -weight, means);
        return new Gram(products, means, weight);
    }

    /**
     * Of the working response of Newton's step from a line: least squares on it is that step. For a Gaussian it is the
     * response itself.
     *
     * @param reach the furthest that one row may ask its linear predictor to move
     */
    static Gram working(
            double[][] columns, Residuals about, double[] offsets, double[] weights, double reach, Workers workers) {
        double[] working = new double[weights.length];
        double[] curvatures = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            double information = Math.max(about.informations()[i], Math.abs(about.scores()[i]) / reach);
            curvatures[i] = weights[i] * information;
            working[i] =
                    curvatures[i] > 0 ? about.predictor().means()[i] - offsets[i] + about.scores()[i] / information : 0;
        }
        return of(columns, working, curvatures, workers);
    }

    /** These sums with those of rows whose response falls where these rise. The means are left as they are. */
    Gram mirroring(Gram other) {
        double[][] pooled = Matrices.copy(products);
        for (int a = 0; a <= size(); a++) {
            for (int b = 0; b <= size(); b++) {
                pooled[a][b] += (a == size()) == (b == size()) ? other.products[a][b] : -other.products[a][b];
            }
        }
        return new Gram(pooled, means, weight + other.weight);
    }

    /** The line with those coefficients that passes through the means. */
    Line line(double[] coefficients, double[] shape) {
        return new Line(coefficients, means[size()] - Vectors.dot(coefficients, means), shape);
    }

    /** The number of columns, without the response. */
    int size() {
        return means.length - 1;
    }
}
