package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Prior;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Student clusters on a few whitened axes, each with a full covariance that is drawn towards the pooled one. */
final class StudentMixture implements Components {
    /** Tails that no stray row can bend, on clusters that are still nearly normal. */
    private static final double DEGREES = 6;

    /** The pooled covariance counts as this many rows for each axis. */
    private static final double PRIOR_ROWS = 2;

    /** Added to the pooled variances, which the whitening puts at 1 or less: ties must not score infinitely. */
    private static final double RIDGE = 1e-3;

    /** A row with under this share of the largest weight in a cluster is spared its products. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Further steps move few rows. */
    private static final int STEPS = 25;

    /** A gain, for each row, at which rows have stopped changing their clusters. */
    private static final double SETTLED = 5e-4;

    private final double[][] axes;
    private final double[][] logDensities;

    /** How much each row counts in each cluster's next M-step, beside its weight. */
    private final double[][] emphases;

    private StudentMixture(double[][] axes, double[][] weights, double[][] lastEmphases) {
        this.axes = axes;
        int count = weights.length;
        int m = axes.length;
        double[][] means = new double[count][];
        double[][][] scatters = new double[count][][];
        double[][] pooled = Matrices.identity(m);
        Arrays.setAll(pooled, a -> Vectors.scaled(pooled[a], RIDGE));
        double total = Arrays.stream(weights).mapToDouble(Vectors::sum).sum();
        for (int k = 0; k < count; k++) {
            double[] own = Vectors.withoutSmall(Vectors.times(weights[k], lastEmphases[k]), NEGLIGIBLE);
            means[k] = Vectors.scaled(Matrices.times(axes, own), 1 / (Vectors.sum(own) + NEGLIGIBLE));
            scatters[k] = Products.cross(axes, own);
            Matrices.addOuter(scatters[k], -Vectors.sum(own), means[k]);
            Matrices.addScaled(pooled, 1 / total, scatters[k]);
        }
        logDensities = new double[count][];
        emphases = new double[count][];
        for (int k = 0; k < count; k++) {
            Matrices.addScaled(scatters[k], PRIOR_ROWS * m, pooled);
            expect(k, means[k], scatters[k], Vectors.sum(weights[k]) + PRIOR_ROWS * m);
        }
    }

    /** For a cluster whose scatter is of that many rows. The scatter is overwritten. */
    private void expect(int cluster, double[] mean, double[][] scatter, double rows) {
        int m = axes.length;
        int n = axes[0].length;
        double logDeterminant = Vectors.sum(Matrices.invertTiny(scatter)) - m * Math.log(rows);
        double[] squares = Points.quadraticForms(scatter, mean, axes);
        logDensities[cluster] = new double[n];
        emphases[cluster] = new double[n];
        for (int i = 0; i < n; i++) {
            double spread = 1 + Math.max(0, rows * squares[i]) / DEGREES;
            logDensities[cluster][i] = -(logDeterminant + (DEGREES + m) * Math.log(spread)) / 2;
            emphases[cluster][i] = (DEGREES + m) / DEGREES / spread;
        }
    }

    /**
     * The mixture after EM from a partition of the first rows. If EM would leave a cluster a mere
     * handful of rows, it is that of the first step.
     */
    static Expectation<StudentMixture> from(double[][] axes, Partition start) {
        int rows = axes[0].length;
        double[][] weights = Arrays.stream(start.indicators())
                .map(own -> Arrays.copyOf(own, rows))
                .toArray(double[][]::new);
        Em<StudentMixture> em =
                new Em<>((last, next) -> new StudentMixture(axes, next, last.emphases), Vectors.filled(rows, 1), 0);
        Expectation<StudentMixture> first =
                em.begin(new StudentMixture(axes, weights, weights), Prior.suiting(weights));
        Expectation<StudentMixture> found = em.concentrate(first, STEPS, SETTLED);
        int least = Math.min(start.smallest(), Partition.leastSize(start.labels().length, start.count()));
        return Partition.of(found.weights()).smallest() < least ? first : found;
    }

    @Override
    public int size() {
        return logDensities.length;
    }

    /** Up to a constant. */
    @Override
    public double[] logDensities(int cluster) {
        return logDensities[cluster];
    }

    /** No row is an outlier here: the tails take them. */
    @Override
    public double[] distances(int cluster) {
        return new double[axes[0].length];
    }

    @Override
    public double[] nearestDistances() {
        return distances(0);
    }
}
