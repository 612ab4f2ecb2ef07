package org.trimem.numerics.regression;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The weighted sums of squares and products of a few columns and, last, a response, about their means.
 *
 * @param products the sums
 * @param means the weighted means
 * @param weight the total weight
 */
public record Gram(double[][] products, double[] means, double weight) {
    /** Of columns with no hole. */
    public static Gram of(double[][] columns, double[] y, double[] weights) {
        double[][] both = Arrays.copyOf(columns, columns.length + 1);
        both[columns.length] = y;
        double weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        double[] means = Vectors.scaled(Matrices.times(both, weights), 1 / weight);
        double[][] products = Matrices.crossProducts(both, weights);
        Matrices.addOuter(products, -weight, means);
        return new Gram(products, means, weight);
    }

    /** The number of columns, without the response. */
    public int size() {
        return means.length - 1;
    }
}
