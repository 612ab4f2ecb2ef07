package org.trimem.core.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Gaussian clusters with one full covariance, in a few whitened dimensions, where such a mixture is cheap. */
final class Discriminant implements Components {
    /** Added to the unit variances: ties must not score infinitely. */
    private static final double RIDGE = 1e-2;

    private final double[][] axes;
    private final double[] shares;
    private final double[][] means;
    private final double[][] precision;
    private final double[] logPivots;

    /** The M-step on orthogonal axes of mean 0 and variance 1, with those weights on the rows. */
    Discriminant(double[][] axes, double[][] weights) {
        this.axes = axes;
        int n = weights[0].length;
        shares = new double[weights.length];
        means = Products.inner(weights, axes);
        precision = Matrices.identity(axes.length);
        for (int k = 0; k < weights.length; k++) {
            shares[k] = (Vectors.sum(weights[k]) + 1e-9) / n;
            means[k] = Vectors.scaled(means[k], 1 / (shares[k] * n));
            Matrices.addOuter(precision, -shares[k], means[k]);
        }
        IntStream.range(0, axes.length).forEach(a -> precision[a][a] += RIDGE);
        logPivots = Matrices.invertTiny(precision);
    }

    Discriminant(double[][] axes, Partition partition) {
        this(axes, partition.weights(Vectors.filled(partition.labels().length, 1)));
    }

    /** The partition after each row has moved to its likeliest cluster, a few times over. */
    static Partition sharpened(double[][] axes, Partition start) {
        return start.settled(last -> new Discriminant(axes, last).likeliest());
    }

    private Partition likeliest() {
        double[][] logs = new double[size()][];
        Arrays.setAll(logs, k -> linear(k, Math.log(shares[k])));
        return Partition.of(logs);
    }

    double[] shares() {
        return shares;
    }

    @Override
    public int size() {
        return shares.length;
    }

    /** Against one Gaussian, and with the term that all clusters share replaced by its mean over the rows. */
    @Override
    public double[] logDensities(int cluster) {
        double common = 0;
        for (int a = 0; a < axes.length; a++) {
            common += logPivots[a] + precision[a][a] - Math.log1p(RIDGE) - 1 / (1 + RIDGE);
        }
        return linear(cluster, -common / 2);
    }

    private double[] linear(int cluster, double constant) {
        double[] direction = Matrices.times(precision, means[cluster]);
        double[] logs = Vectors.filled(axes[0].length, constant - Vectors.dot(direction, means[cluster]) / 2);
        Products.addCombined(new double[][] {logs}, new double[][] {direction}, axes);

        return logs;
    }

    /** No row is bad here: the cells were cut back. */
    @Override
    public double[] distances(int cluster) {
        return new double[axes[0].length];
    }

    /**
     * The log-likelihood that the partition gains for each row, averaged over the nested sketches from that many dimensions
     * on. No one number is right: too few hide the clusters behind stronger directions, and too many overfit.
     */
    double tightness(int fewest) {
        double logDeterminant = 0;
        double tightness = 0;
        for (int a = 0; a < axes.length; a++) {
            logDeterminant += logPivots[a];
            tightness -= a + 1 >= fewest ? logDeterminant / 2 / (axes.length - fewest + 1) : 0;
        }
        return tightness
                + Arrays.stream(shares).map(share -> share * Math.log(share)).sum();
    }

    /** Each row's place on the line that best tells two clusters apart: the first is at 0, and the second at 1. */
    double[] between(int from, int to) {
        double[] difference = means[to].clone();
        Vectors.addScaled(difference, -1, means[from]);
        double[] direction = Matrices.times(precision, difference);
        direction = Vectors.scaled(direction, 1 / Math.max(Double.MIN_NORMAL, Vectors.dot(direction, difference)));
        double[] places = Vectors.filled(axes[0].length, -Vectors.dot(direction, means[from]));
        Vectors.addScaled(places, 1, Products.combine(new double[][] {direction}, axes)[0]);
        return places;
    }

    /** The Mahalanobis distance from that cluster to the nearest other. */
    double gap(int cluster) {
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < means.length; other++) {
            if (other != cluster) {
                double[] difference = means[cluster].clone();
                Vectors.addScaled(difference, -1, means[other]);
                least = Math.min(least, Vectors.dot(difference, Matrices.times(precision, difference)));
            }
        }
        return Math.sqrt(Math.max(0, least));
    }
}
