package org.trimem.model.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * A weighted sum of outer products. On many columns the matrix is never formed: a few products of it with a vector cost
 * far less.
 */
final class Scatter {
    /** Up to this many columns, forming the matrix costs no more than the products that one M-step takes. */
    private static final int FEW_COLUMNS = 40;

    private final List<double[]> roots = new ArrayList<>();
    private final double[] diagonal;
    private final double[] spherical;
    private double[][] formed = new double[0][];
    private double total = Double.MIN_NORMAL;

    Scatter(int columns) {
        diagonal = new double[columns];
        spherical = new double[columns];
    }

    /** Whether a product costs little beside a pass over the rows. */
    boolean isSmall() {
        return diagonal.length <= FEW_COLUMNS;
    }

    /** Adds the residual of a row of that weight, which a heavy tail emphasises so. */
    void add(double weight, double emphasis, double[] residual) {
        total += weight;
        addOuter(weight * emphasis, residual);
    }

    /** Adds as much as rows of that weight would, had they that covariance. */
    void add(double weight, Covariance covariance) {
        total += weight;
        for (double[] factor : covariance.loadings()) {
            addOuter(weight, factor);
        }
        addSquares(Vectors.scaled(covariance.noise(), weight));
    }

    /** Adds to each column's sum of squares, and to no product of two. */
    void addSquares(double[] squares) {
        Vectors.addScaled(spherical, 1, squares);
        Vectors.addScaled(diagonal, 1, squares);
    }

    /** Adds the covariance of a row's missing cells, without counting the row again. */
    void addMissing(double weight, int[] missing, double[][] covariance) {
        for (int a = 0; a < missing.length; a++) {
            diagonal[missing[a]] += weight * covariance[a][a];
            for (int b = 0; b < missing.length; b++) {
                formed()[missing[a]][missing[b]] += weight * covariance[a][b];
            }
        }
    }

    private void addOuter(double weight, double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            diagonal[j] += weight * vector[j] * vector[j];
        }
        if (isSmall()) {
            Matrices.addOuter(formed(), weight, vector);
        } else {
            roots.add(Vectors.scaled(vector, Math.sqrt(weight)));
        }
    }

    private double[][] formed() {
        if (formed.length == 0) {
            formed = new double[diagonal.length][diagonal.length];
        }
        return formed;
    }

    /** Each column's variance. */
    double[] variances() {
        return Arrays.stream(diagonal).map(sum -> sum / total).toArray();
    }

    /** The covariance times each of those vectors. */
    double[][] times(double[][] vectors) {
        double[][] products = new double[vectors.length][];
        for (int a = 0; a < vectors.length; a++) {
            products[a] = Vectors.times(spherical, vectors[a]);
            Vectors.addScaled(products[a], 1, Matrices.times(formed, vectors[a]));
        }
        Products.addThroughRoots(products, roots.toArray(double[][]::new), vectors);

        return Arrays.stream(products)
                .map(product -> Vectors.scaled(product, 1 / total))
                .toArray(double[][]::new);
    }
}
