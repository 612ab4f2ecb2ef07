package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * Rows as points in a few dimensions.
 *
 * @param components principal components, whose first rows are the sample's
 * @param dimensions how many of them are more than noise
 * @param nullAxes orthonormal axes of the sample that are normal if the table is one single-peaked cloud; none if its
 *     columns are unrelated
 */
record Embedding(PrincipalComponents components, int dimensions, double[][] nullAxes) {
    /** Up to this many columns are too few to tell noise by, so all their directions count. */
    static final int HANDFUL = 8;

    /** Room for the directions between a dozen clusters, however few the rows. */
    private static final int LEAST_DEPTH = 12;

    /** How many components of that many rows are kept: more than the root of their number are mostly noise. */
    static int depth(int rows) {
        return Math.max(LEAST_DEPTH, (int) Math.sqrt(rows));
    }

    /** The embedding in the principal components of some columns, each of which is also given by its normal scores. */
    static Embedding of(double[][] columns, double[][] normalScores, Workers workers) {
        int rows = columns[0].length;
        PrincipalComponents components = PrincipalComponents.of(columns, depth(rows), workers);
        boolean few = columns.length <= HANDFUL;
        int dimensions = Math.min(
                components.dimensions(),
                few ? HANDFUL : Math.max(2, Math.min(components.signals(), (int) Math.sqrt(rows))));
        double[][] loadings =
                Products.inner(components.axes(few || components.signals() > 0 ? dimensions : 0, 0), columns);
        return new Embedding(components, dimensions, whitened(Products.combine(loadings, normalScores)));
    }

    /** Axes with mean 0 and variance 1, each of which is orthogonal to those before it. */
    static double[][] whitened(double[][] axes) {
        return Arrays.stream(Subspace.orthonormal(Arrays.stream(axes)
                        .map(axis -> {
                            double[] centred = Vectors.filled(axis.length, -Vectors.sum(axis) / axis.length);
                            Vectors.addScaled(centred, 1, axis);
                            return centred;
                        })
                        .toArray(double[][]::new)))
                .map(axis -> Vectors.scaled(axis, Math.sqrt(axis.length)))
                .toArray(double[][]::new);
    }

    /** The mean share of its directions' variance, on the first rows, that another embedding's directions explain. */
    double shareIn(Embedding other, int rows) {
        double[][] own = whitened(points(rows, 0));
        double[] products = Matrices.flatten(Products.inner(own, whitened(other.points(rows, 0))));
        return Vectors.dot(products, products) / rows / rows / own.length;
    }

    /** The first rows' points, {@code [axis][row]}, with each axis's standard deviation raised to that power. */
    double[][] points(int rows, double power) {
        return Arrays.stream(components.axes(dimensions, power))
                .map(axis -> Arrays.copyOf(axis, rows))
                .toArray(double[][]::new);
    }
}
