package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.em.Memberships;
import org.trimem.core.estimator.FitTask;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/** Chooses the columns in which clusters differ, by the extended BIC. Correlated columns all stay, since each would do alone. */
final class ColumnChoice {
    /** The best so many columns are also judged beside each other, if they have {@link #ROWS_PER_COLUMN} each. */
    private static final int FEW = 64;

    private static final int ROWS_PER_COLUMN = 5;

    /** The cap on the columns, unless the user asks for more, is this many and a few markers for each cluster. */
    private static final int BASE = 150;

    private static final int MARKERS = 25;

    /** The highest cap. A refit can take this many columns beside twice as many nominees. */
    private static final int MOST = 330;

    private final FitTask task;
    private final double[][] weights;
    private final double[] sizes;
    private final double penalty;

    /** For clusters with those weights on the task's rows. */
    ColumnChoice(FitTask task, double[][] weights) {
        this.task = task;
        this.weights = weights;
        sizes = Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
        penalty = task.columnPenalty(weights.length - 1, Vectors.sum(sizes));
    }

    private int most() {
        return task.sparsity().orElse(Math.min(MOST, BASE + MARKERS * weights.length));
    }

    /** How many columns the engine is to nominate. Trimming blurs the means, so they are more than can be kept. */
    int room() {
        return Math.max(most(), Math.min(2 * MOST, Math.max(FEW, 2 * most())));
    }

    /**
     * Those candidates that earn their penalty, and at least the best; or else the number that the task fixes. Where the cap
     * binds, a column that is in already keeps its place while it earns it, so that near ties do not churn.
     */
    int[] among(int[] candidates, int[] incumbents) {
        double[] gains = gains(candidates);
        int paying = (int) Arrays.stream(gains).filter(gain -> gain >= penalty).count();
        if (task.sparsity().isEmpty() && paying > most()) {
            double top = gains[Vectors.argMax(gains)];
            Arrays.setAll(
                    gains,
                    p -> gains[p]
                            + (gains[p] >= penalty && Arrays.binarySearch(incumbents, candidates[p]) >= 0 ? top : 0));
        }
        return Arrays.stream(Vectors.largest(gains, task.sparsity().orElse(Math.max(1, Math.min(most(), paying)))))
                .map(p -> candidates[p])
                .toArray();
    }

    /** What those columns gain beyond their penalties, on the scale of −2 log-likelihood. */
    double profit(int[] columns) {
        return Vectors.sum(gains(columns)) - penalty * columns.length;
    }

    /**
     * The share of those columns' gain that chance would give them: one for each mean, and 2 log(d / s) for being among the best s of d
     * (Foster and Stine, 1999).
     */
    double optimism(int[] columns) {
        double each = weights.length - 1 + 2 * Math.log((double) task.design().columns() / columns.length);
        return columns.length * each / Math.max(Double.MIN_NORMAL, Vectors.sum(gains(columns)));
    }

    private double[] gains(int[] columns) {
        double[] gains = Matrices.flatten(task.design().inHand(columns, (column, cells) -> new double[] {gain(cells)}));
        int[] best = Vectors.largest(gains, FEW);
        if (best.length > 1 && Vectors.sum(sizes) >= ROWS_PER_COLUMN * best.length) {
            double[] beside = gainsBesideOthers(task.design()
                    .columns(Arrays.stream(best).map(p -> columns[p]).toArray()));
            IntStream.range(0, best.length).forEach(b -> gains[best[b]] = Math.max(gains[best[b]], beside[b]));
        }
        return gains;
    }

    /** Twice the log-likelihood that a column gains from a mean for each cluster. */
    double gain(double[] cells) {
        double[] x = Winsorising.of(cells);
        double[] squares = Vectors.times(x, x);
        double[] seen = Double.isNaN(Vectors.sum(cells))
                ? Arrays.stream(cells).map(cell -> Double.isNaN(cell) ? 0 : 1).toArray()
                : new double[0];
        double count = 1e-9;
        double sum = 0;
        double total = 0;
        double between = 0;
        for (int k = 0; k < weights.length; k++) {
            double rows = seen.length == 0 ? sizes[k] : Vectors.dot(weights[k], seen);
            double own = Vectors.dot(weights[k], x);
            count += rows;
            sum += own;
            total += Vectors.dot(weights[k], squares);
            between += own * own / (rows + 1e-9);
        }
        double floor = 1e-9 * count;
        return count * Math.log(Math.max(floor, total - sum * sum / count) / Math.max(floor, total - between));
    }

    /**
     * The same gain, given all the other columns: Wilks's partial lambda. A length that is alike in all clusters may tell
     * them apart once the width is known.
     */
    double[] gainsBesideOthers(double[][] cells) {
        double[][] x = Arrays.stream(cells).map(Winsorising::of).toArray(double[][]::new);
        double[] trust = Memberships.trust(weights);
        double rows = Vectors.sum(trust);
        double[][] total = Products.cross(x, trust);
        IntStream.range(0, x.length).forEach(p -> total[p][p] += 1e-4 * rows);
        double[][] within = Matrices.copy(total);
        Matrices.addOuter(total, -1 / rows, Matrices.times(x, trust));
        for (int k = 0; k < weights.length; k++) {
            Matrices.addOuter(within, -1 / (sizes[k] + 1e-9), Matrices.times(x, weights[k]));
        }
        Matrices.invertTiny(total);
        Matrices.invertTiny(within);
        return IntStream.range(0, x.length)
                .mapToDouble(p -> Math.max(0, rows - x.length - weights.length) * Math.log(within[p][p] / total[p][p]))
                .toArray();
    }
}
