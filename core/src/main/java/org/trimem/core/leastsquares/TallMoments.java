package org.trimem.core.leastsquares;

import java.util.Arrays;
import org.trimem.numerics.Kernels;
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
    static final int MOST_COLUMNS = 300;

    /** Those of columns with no missing cell. */
    public static TallMoments of(double[][] columns, double[] target, double[] weights, Workers workers) {
        int size = columns.length;
        double[][] all = Arrays.copyOf(columns, size + 2);
        all[size] = target;
        all[size + 1] = Vectors.filled(target.length, 1);
        double weight = Vectors.sum(weights) + Double.MIN_NORMAL;
        double[][] centred = Products.cross(all, Vectors.scaled(weights, 1 / weight), workers);
        double[] means = centred[size + 1].clone();
        Matrices.addOuter(centred, -1, means);
        double[][] covariances = new double[size][];
        Arrays.setAll(covariances, a -> Arrays.copyOf(centred[a], size));
        return new TallMoments(
                weight,
                Arrays.copyOf(means, size),
                means[size],
                centred[size][size],
                Arrays.copyOf(centred[size], size),
                covariances);
    }

    /** The same, where the columns' weighted sums of products about zero are known. Those are overwritten. */
    static TallMoments of(double[][] columns, double[] target, double[] weights, double[][] products) {
        Moments first = new WideMoments(columns, target, weights);
        for (double[] line : products) {
            Kernels.get().standardise(line, 0, 1 / first.weight(), Double.POSITIVE_INFINITY);
        }
        Matrices.addOuter(products, -1, first.means());
        return new TallMoments(
                first.weight(),
                first.means(),
                first.targetMean(),
                first.targetVariance(),
                first.withTarget(),
                products);
    }

    @Override
    public double[] with(int column) {
        return covariances[column];
    }

    @Override
    public double[] times(double[] vector) {
        return Products.combine(vector, covariances, vector.length);
    }

    @Override
    public Moments on(int[] columns) {
        return columns.length == means.length
                ? this
                : new TallMoments(
                        weight,
                        Vectors.pick(means, columns),
                        targetMean,
                        targetVariance,
                        Vectors.pick(withTarget, columns),
                        Matrices.block(covariances, columns));
    }
}
