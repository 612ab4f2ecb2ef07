package org.trimem.core.shrinkage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Moments with the whole covariance matrix, which is the cheaper way when there are more rows than columns.
 *
 * @param covariances those of the columns with each other
 */
record TallMoments(
        double weight,
        double[] means,
        double targetMean,
        double targetVariance,
        double[] withTarget,
        double[][] covariances)
        implements Moments {
    /** From the weighted cross products of the columns, the target and a constant, in that order. */
    static TallMoments of(double[][] products) {
        int size = products.length - 2;
        double weight = products[size + 1][size + 1];
        double[] means = Vectors.scaled(products[size + 1], 1 / weight);
        double[][] centred = new double[size + 1][];
        for (int j = 0; j <= size; j++) {
            centred[j] = Vectors.scaled(products[j], 1 / weight);
            Vectors.addScaled(centred[j], -means[j], means);
        }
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
    public double[] variances() {
        return IntStream.range(0, means.length)
                .mapToDouble(j -> covariances[j][j])
                .toArray();
    }

    @Override
    public double[] with(int column) {
        return covariances[column];
    }

    @Override
    public double[] times(double[] vector) {
        return Matrices.times(covariances, vector);
    }
}
