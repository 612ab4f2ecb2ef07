package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;

/**
 * The rows' leading principal scores, each with mean 0 and variance 1. A mixture with a full covariance is cheap here.
 *
 * @param scores one array over the rows for each dimension
 * @param deviations the standard deviation that each had
 */
record Sketch(double[][] scores, double[] deviations) {
    /** Added to the unit variances: ties must not score infinitely. */
    private static final double RIDGE = 1e-3;
    /** Subspace iterations; many more give the same partitions. */
    private static final int ITERATIONS = 5;
    /** Spare dimensions, which speed the convergence of the wanted ones. */
    private static final int SPARE = 8;

    /** Of those of the design's columns, cut back to ±clip. It starts from random rows, so their order cannot matter. */
    static Sketch of(Design design, BitSet columns, double clip, int dimensions, Random random) {
        int n = design.rows();
        return of(
                n,
                dimensions,
                random,
                vectors -> Matrices.unflatten(
                        design.sumColumns(vectors.length * n, (column, cells, sums) -> {
                            if (columns.get(column)) {
                                double[] x = standardised(cells, clip);
                                for (int a = 0; a < vectors.length; a++) {
                                    Vectors.addScaled(sums, a * n, Vectors.dot(x, vectors[a]), x);
                                }
                            }
                        }),
                        n));
    }

    /** Of a few columns in hand, cut back to ±clip. */
    static Sketch of(double[][] columns, double clip, int dimensions, Random random) {
        double[][] x =
                Arrays.stream(columns).map(cells -> standardised(cells, clip)).toArray(double[][]::new);
        return of(
                x[0].length,
                Math.min(dimensions, x.length),
                random,
                vectors -> Matrices.combine(
                        Arrays.stream(vectors)
                                .map(vector -> Matrices.times(x, vector))
                                .toArray(double[][]::new),
                        x));
    }

    private static Sketch of(int rows, int dimensions, Random random, UnaryOperator<double[][]> multiply) {
        double[][] start = new double[Math.min(rows, dimensions + SPARE)][];
        Arrays.setAll(
                start,
                a -> DoubleStream.generate(random::nextGaussian).limit(rows).toArray());
        Eigen leading = Subspace.leading(multiply, start, ITERATIONS);
        double[] values = leading.values();
        int[] kept = IntStream.range(0, Math.min(dimensions, values.length))
                .filter(a -> values[a] > 1e-9 * values[0])
                .toArray();
        return new Sketch(
                Arrays.stream(kept)
                        .mapToObj(a -> Vectors.scaled(leading.vectors()[a], Math.sqrt(rows)))
                        .toArray(double[][]::new),
                Arrays.stream(kept)
                        .mapToDouble(a -> Math.sqrt(values[a] / rows))
                        .toArray());
    }

    /** The cells cut back, centred and scaled to unit variance, with zero in the holes. */
    static double[] standardised(double[] cells, double clip) {
        double[] x = Vectors.clipped(Rounding.undo(cells), clip);
        int seen = Kernels.get().countBelow(cells, Double.POSITIVE_INFINITY);
        double mean = Vectors.sum(x) / Math.max(1, seen);
        double variance = (Vectors.dot(x, x) - seen * mean * mean) / x.length;
        double factor = variance > 1e-12 ? 1 / Math.sqrt(variance) : 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = Double.isNaN(cells[i]) ? 0 : (x[i] - mean) * factor;
        }
        return x;
    }

    int dimensions() {
        return scores.length;
    }

    /** Its first few dimensions. */
    Sketch leading(int dimensions) {
        int kept = Math.min(dimensions, dimensions());
        return new Sketch(Arrays.copyOf(scores, kept), Arrays.copyOf(deviations, kept));
    }

    /** The M-step for clusters with those weights on the rows, {@code [cluster][row]}. */
    Mixture fit(double[][] weights) {
        int n = weights[0].length;
        double[] shares = new double[weights.length];
        double[][] means = new double[weights.length][];
        double[][] within = Matrices.identity(dimensions());
        for (int k = 0; k < weights.length; k++) {
            shares[k] = (Vectors.sum(weights[k]) + 1e-9) / n;
            means[k] = Vectors.scaled(Matrices.times(scores, weights[k]), 1 / (shares[k] * n));
            Matrices.addOuter(within, -shares[k], means[k]);
        }
        IntStream.range(0, within.length).forEach(a -> within[a][a] += RIDGE);
        double[] logPivots = Matrices.invertTiny(within);
        return new Mixture(shares, means, within, logPivots);
    }

    /** The E-step: overwrites the weights, and returns the log-likelihood without its terms in the covariance alone. */
    double assign(Mixture mixture, double[][] weights) {
        for (int k = 0; k < weights.length; k++) {
            double[] direction = Matrices.times(mixture.precision(), mixture.means()[k]);
            Arrays.fill(weights[k], Math.log(mixture.shares()[k]) - Vectors.dot(direction, mixture.means()[k]) / 2);
            for (int a = 0; a < scores.length; a++) {
                Vectors.addScaled(weights[k], direction[a], scores[a]);
            }
        }
        return Matrices.softmaxColumns(weights);
    }

    /**
     * Clusters with a full, shared covariance.
     *
     * @param shares their weights
     * @param means their means
     * @param precision the inverse of the covariance
     * @param logPivots its log-determinant on the first q dimensions is the sum of the first q of these
     */
    record Mixture(double[] shares, double[][] means, double[][] precision, double[] logPivots) {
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
}
