package org.trimem.core.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Price;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/**
 * The evidence that groups are real. A mixture is held against one Gaussian, both with a full covariance in a sketch:
 * against a diagonal one, any correlation would pass for clusters.
 *
 * @param gain the log-likelihood that the mixture gains
 * @param price what the BIC asks of it
 * @param entropy the doubt that is left about the rows' groups
 * @param gap the least Mahalanobis distance between two groups
 * @param isolation that between the smallest group and any other
 */
public record Evidence(double gain, double price, double entropy, double gap, double isolation) {
    /** Dimensions beyond one for each group: room for directions that are stronger than those between the groups. */
    static final int EXTRA = 4;

    /** Enough for overlapping groups to share their rows out, and too few to wander off. */
    private static final int STEPS = 3;

    /** In the leading principal scores of those columns, which may have holes. */
    public static Evidence in(double[][] columns, Partition partition) {
        double[][] centred = Arrays.stream(columns)
                .map(Rounding::undo)
                .map(Pool::standardised)
                .toArray(double[][]::new);
        return in(Sketch.of(centred, partition.count() + EXTRA), partition);
    }

    /** In a sketch. */
    static Evidence in(Sketch sketch, Partition partition) {
        return in(sketch, partition.count() + EXTRA, partition);
    }

    /** In the first few dimensions of a sketch. */
    static Evidence in(Sketch sketch, int dimensions, Partition partition) {
        double[][] axes = sketch.axes(dimensions, 0);
        int n = partition.labels().length;
        double price = Price.ofValues((partition.count() - 1.0) * (axes.length + 1), n) / 2;
        if (axes.length == 0) {
            return new Evidence(0, price, 0, 0, 0);
        }
        Discriminant first = new Discriminant(axes, partition);
        Em em = new Em(Vectors.filled(n, 1), 0, false);
        Expectation<Discriminant> fit = em.settle(
                em.begin(first, first.shares()), last -> new Discriminant(axes, last.weights()), STEPS, Em.ROUGH);
        double entropy = 0;
        for (double[] group : fit.weights()) {
            for (double share : group) {
                entropy -= share > 1e-9 ? share * Math.log(share) : 0;
            }
        }
        double[] gaps = IntStream.range(0, partition.count())
                .mapToDouble(fit.components()::gap)
                .toArray();
        return new Evidence(
                fit.logLikelihood(),
                price,
                entropy,
                Arrays.stream(gaps).min().orElseThrow(),
                gaps[Vectors.argMax(Vectors.scaled(fit.shares(), -1))]);
    }

    /** The gain in prices. */
    double strength() {
        return gain / price;
    }

    /** The integrated completed likelihood's gain (Biernacki, Celeux and Govaert, 2000), which overlap lowers. */
    double completed() {
        return gain - entropy - price;
    }
}
