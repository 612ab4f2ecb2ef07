package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.core.em.Em;
import org.trimem.core.em.Prior;
import org.trimem.core.select.Ebic;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Gaussian clusters with one full covariance, on a few whitened axes, where such a mixture is cheap. */
final class Discriminant implements Components {
    /** Added to the unit variances: ties must not score infinitely. */
    private static final double RIDGE = 1e-2;

    /** Enough for overlapping groups to share their rows out, and too few to wander off. */
    private static final int STEPS = 3;

    private final double[][] axes;
    private final double[] shares;
    private final double[][] means;
    private final double[][] precision;
    private final double logDeterminant;

    /** The M-step on orthogonal axes of mean 0 and variance 1, for clusters of those shares and means. */
    private Discriminant(double[][] axes, double[] shares, double[][] means) {
        this.axes = axes;
        this.shares = shares;
        this.means = means;
        precision = Matrices.identity(axes.length);
        for (int k = 0; k < shares.length; k++) {
            Matrices.addOuter(precision, -shares[k], means[k]);
        }
        IntStream.range(0, axes.length).forEach(a -> precision[a][a] += RIDGE);
        logDeterminant = Vectors.sum(Matrices.invertTiny(precision)) - axes.length * Math.log1p(RIDGE);
    }

    private static Discriminant of(double[][] axes, double[][] weights) {
        double[] shares = Prior.suiting(weights).shares();
        double[][] means = Products.inner(weights, axes);
        Arrays.setAll(means, k -> Vectors.scaled(means[k], 1 / (shares[k] * weights[k].length)));
        return new Discriminant(axes, shares, means);
    }

    private static Discriminant of(double[][] axes, Partition partition) {
        double[][] sizes = Matrices.unflatten(partition.sizes(), 1);
        return new Discriminant(axes, Prior.suiting(sizes).shares(), partition.centres(axes));
    }

    /** The partition after each row has moved to its likeliest cluster, a few times over: classification EM. */
    static Partition refined(double[][] axes, Partition start) {
        return start.settled(last -> {
            Discriminant fit = of(axes, last);
            return Partition.of(IntStream.range(0, fit.size())
                    .mapToObj(k -> fit.linear(k, Math.log(fit.shares[k])))
                    .toArray(double[][]::new));
        });
    }

    /** The classification log-likelihood that a partition gains over one Gaussian, for each row. Halving one loses 0.19. */
    static double classificationGain(double[][] axes, Partition partition) {
        Discriminant fit = of(axes, partition);
        return Arrays.stream(fit.shares).map(share -> share * Math.log(share)).sum() - fit.logDeterminant / 2;
    }

    /** The log-likelihood that a mixture near that partition gains over one Gaussian, as a multiple of the BIC's penalty. */
    static double evidence(double[][] axes, Partition partition) {
        int rows = partition.labels().length;
        Discriminant first = of(axes, partition);
        Em<Discriminant> em = new Em<>((last, weights) -> of(axes, weights), Vectors.filled(rows, 1), 0);
        double gain = em.concentrate(em.begin(first, Prior.free(first.shares)), STEPS, Em.ROUGH)
                .objective();
        return 2 * gain / Ebic.ofValues((partition.count() - 1.0) * (axes.length + 1), rows);
    }

    @Override
    public int size() {
        return shares.length;
    }

    /** Against one Gaussian, and with the term that all clusters share replaced by its mean over the rows. */
    @Override
    public double[] logDensities(int cluster) {
        double trace = IntStream.range(0, axes.length)
                .mapToDouble(a -> precision[a][a])
                .sum();
        return linear(cluster, -(logDeterminant + trace - axes.length / (1 + RIDGE)) / 2);
    }

    private double[] linear(int cluster, double constant) {
        double[] direction = Matrices.times(precision, means[cluster]);
        double[] logs = Vectors.filled(axes[0].length, constant - Vectors.dot(direction, means[cluster]) / 2);
        Products.addCombined(new double[][] {logs}, new double[][] {direction}, axes);
        return logs;
    }

    /** No row is an outlier here: the cells were winsorised. */
    @Override
    public double[] distances(int cluster) {
        return new double[axes[0].length];
    }

    @Override
    public double[] nearestDistances() {
        return distances(0);
    }
}
