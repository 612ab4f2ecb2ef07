package org.trimem.core.leastsquares;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * Moments with the whole covariance matrix, which is the cheaper way for a few columns.
 *
 * @param covariances those of the columns with each other
 */
public record TallMoments(
        double weight,
        double[] means,
        double targetMean,
        double targetVariance,
        double[] withTarget,
        double[][] covariances)
        implements Moments {
    /** Past this many columns, the whole matrix costs more than the few of its lines and products that a path needs. */
    static final int MOST_COLUMNS = 250;

    /** Those of columns with no missing cell. */
    public static TallMoments of(double[][] columns, double[] target, double[] weights, Workers workers) {
        int size = columns.length;
        double[][] both = Arrays.copyOf(columns, size + 1);
        both[size] = target;
        double weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        double[] shares = Arrays.stream(weights).map(own -> own / weight).toArray();
        double[] means = Matrices.times(both, shares);
        double[][] centred = Products.cross(both, shares, workers);
        Matrices.addOuter(centred, -1, means);
        return new TallMoments(
                weight,
                Arrays.copyOf(means, size),
                means[size],
                centred[size][size],
                Arrays.copyOf(centred[size], size),
                Arrays.stream(centred, 0, size)
                        .map(line -> Arrays.copyOf(line, size))
                        .toArray(double[][]::new));
    }

    @Override
    public double[] with(int column) {
        return covariances[column];
    }

    @Override
    public double[] times(double[] vector) {
        return Matrices.times(covariances, vector);
    }

    @Override
    public Moments on(int[] columns) {
        return new TallMoments(
                weight,
                Vectors.pick(means, columns),
                targetMean,
                targetVariance,
                Vectors.pick(withTarget, columns),
                Matrices.block(covariances, columns));
    }
}
