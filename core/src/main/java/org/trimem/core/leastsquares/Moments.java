package org.trimem.core.leastsquares;

import java.util.Arrays;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** The weighted covariances of some columns with each other and with a target: all that least squares needs. */
public interface Moments extends Curvature {
    /** Those of columns with no missing cell. */
    static Moments of(double[][] columns, double[] target, double[] weights, Workers workers) {
        return columns.length <= Math.min(TallMoments.MOST_COLUMNS, target.length)
                ? TallMoments.of(columns, target, weights, workers)
                : new WideMoments(columns, target, weights);
    }

    /** The rows' total weight. */
    double weight();

    /** The columns' means. */
    double[] means();

    /** The target's mean. */
    double targetMean();

    /** The target's variance. */
    double targetVariance();

    /** Each column's covariance with the target. The caller only reads it. */
    double[] withTarget();

    /** Those of the columns at some rising positions. */
    Moments on(int[] columns);

    /** Says that {@link #with} will be asked for a column, and perhaps for those that have the largest of these pulls. */
    default void expect(int column, double[] pulls) {}

    /** The intercept of the line with those coefficients that passes through the means. */
    default double intercept(double[] coefficients) {
        return targetMean() - Vectors.dot(coefficients, means());
    }

    /** The sums of products about the means, of those columns and, last, the target. */
    default double[][] products(int[] columns) {
        double[][] products = new double[columns.length + 1][];
        products[columns.length] = Arrays.copyOf(Vectors.pick(withTarget(), columns), columns.length + 1);
        products[columns.length][columns.length] = targetVariance();
        for (int a = 0; a < columns.length; a++) {
            products[a] = Arrays.copyOf(Vectors.pick(with(columns[a]), columns), columns.length + 1);
            products[a][columns.length] = withTarget()[columns[a]];
        }
        Arrays.setAll(products, a -> Vectors.scaled(products[a], weight()));
        return products;
    }
}
