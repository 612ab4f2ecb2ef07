package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** EM for clusters on a few columns, in which rows that lie far from every cluster do not count. */
final class TrimmedEm {
    /** Bounds the cost; the BIC chooses the number under it. */
    static final int MOST_FACTORS = 6;
    /** The normal score past which a row does not count: one good row in two thousand. */
    private static final double FAR = 3.3;
    /** A cell this many robust deviations from its cluster's median keeps its row out of the first step. */
    private static final double WILD = 5;
    /** The step at which the number of factors is chosen again, once the start's errors have gone. */
    private static final int RECHOOSE = 5;
    /** Separate clusters take ten steps, and overlapping ones hundreds. */
    private static final int MOST_STEPS = 300;

    /**
     * What is held fixed.
     *
     * @param mostFactors the most factors in the covariance
     * @param equalWeights whether the clusters' weights are equal
     * @param barred rows that never count
     * @param tolerance the gain in log-likelihood, for each row, at which to stop
     */
    record Rules(int mostFactors, boolean equalWeights, BitSet barred, double tolerance) {
        Rules diagonal() {
            return new Rules(0, equalWeights, barred, tolerance);
        }
    }

    /**
     * The outcome.
     *
     * @param clusters the estimate
     * @param partition the rows under it
     * @param scores each row's calibrated normal score
     * @param converged whether the likelihood had stopped rising
     */
    record Fit(Clusters clusters, Partition partition, double[] scores, boolean converged) {}

    private final Task task;
    private final Design design;
    private final Rules rules;

    TrimmedEm(Task task, Design design, Rules rules) {
        this.task = task;
        this.design = design;
        this.rules = rules;
    }

    /** Iterates on those columns from that partition. */
    Fit run(int[] columns, Partition start) {
        double[][] rows = Clusters.byRow(design, columns);
        double[] floors = IntStream.range(0, columns.length)
                .mapToDouble(p -> Rounding.variance(column(rows, p)))
                .toArray();
        Clusters clusters = byMedians(columns, rows, floors, start);
        Partition partition = start.without(worst(wildestCells(rows, start, clusters), WILD));
        Moments moments = new Moments(rows);
        double last = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            clusters = maximise(moments, floors, partition, clusters, step == 0 || step == RECHOOSE);
            Assignment assignment = Assignment.of(clusters, rows);
            Calibration calibration = Calibration.of(Vectors.pick(
                    assignment.rawScores(), partition.trusted().stream().toArray()));
            double[] scores = Arrays.stream(assignment.rawScores())
                    .map(calibration::score)
                    .toArray();
            partition = partition(assignment, scores);
            double total = partition.trusted().stream()
                    .mapToDouble(i -> assignment.logDensities()[i])
                    .sum();
            boolean converged = step > RECHOOSE && Math.abs(total - last) < rules.tolerance() * rows.length;
            if (converged || step == MOST_STEPS) {
                return new Fit(
                        new Clusters(columns, clusters.means(), clusters.weights(), clusters.covariance(), calibration),
                        partition,
                        scores,
                        converged);
            }
            last = total;
        }
    }

    /** The rows under those clusters. */
    Partition partition(Clusters clusters) {
        Assignment assignment = Assignment.of(clusters, design);
        return partition(
                assignment,
                Arrays.stream(assignment.rawScores())
                        .map(clusters.calibration()::score)
                        .toArray());
    }

    private Partition partition(Assignment assignment, double[] scores) {
        BitSet trusted = worst(scores, FAR);
        trusted.flip(0, scores.length);
        return new Partition(assignment.probabilities(), trusted);
    }

    /** The barred rows and those past the limit, but no more than the trim allows. */
    private BitSet worst(double[] scores, double limit) {
        double[] ranked = scores.clone();
        rules.barred().stream().forEach(i -> ranked[i] = Double.POSITIVE_INFINITY);
        double bar = Math.max(limit, new OrderStatistics(ranked).exceededByAtMost((int) (task.trim() * ranked.length)));
        BitSet worst = (BitSet) rules.barred().clone();
        IntStream.range(0, ranked.length).filter(i -> ranked[i] > bar).forEach(worst::set);
        return worst;
    }

    private Clusters maximise(
            Moments statistics, double[] floors, Partition partition, Clusters last, boolean chooseFactors) {
        int mostFactors = task.sigma().isPresent() ? 0 : rules.mostFactors();
        Moments.Step moments = statistics.of(
                partition,
                last,
                chooseFactors ? mostFactors > 0 : last.covariance().rank() > 0);
        for (int p = 0; p < floors.length; p++) {
            moments.scatter()[p][p] = Math.max(moments.scatter()[p][p], floors[p]);
        }
        int trusted = partition.trusted().cardinality();
        Covariance covariance;
        if (task.sigma().isPresent()) {
            covariance = Covariance.diagonal(Arrays.stream(last.columns())
                    .mapToDouble(j -> Math.pow(
                            task.sigma().getAsDouble()
                                    / design.units().column(j).scale(),
                            2))
                    .toArray());
        } else {
            covariance = chooseFactors
                    ? Covariance.choose(moments.scatter(), trusted, mostFactors)
                    : last.covariance().improve(moments.scatter());
        }
        int count = last.size();
        double[] weights = Arrays.stream(partition.sizes())
                .map(size -> rules.equalWeights() ? 1.0 / count : (size + 1e-9) / (trusted + 1e-9 * count))
                .toArray();
        return new Clusters(last.columns(), moments.means(), weights, covariance, Calibration.GAUSSIAN);
    }

    /** Clusters from medians and median deviations, which wild cells cannot mask. */
    private static Clusters byMedians(int[] columns, double[][] rows, double[] floors, Partition start) {
        int count = start.count();
        int[][] members = IntStream.range(0, count)
                .mapToObj(k -> start.trusted().stream()
                        .filter(i -> start.label(i) == k)
                        .toArray())
                .toArray(int[][]::new);
        double[][] medians = new double[count][columns.length];
        double[] noise = new double[columns.length];
        for (int p = 0; p < columns.length; p++) {
            double[] cells = column(rows, p);
            double[] residuals = Vectors.filled(start.rows(), Double.NaN);
            for (int k = 0; k < count; k++) {
                medians[k][p] = RobustScale.of(Vectors.pick(cells, members[k])).centre();
                for (int i : members[k]) {
                    residuals[i] = cells[i] - medians[k][p];
                }
            }
            noise[p] = Math.max(
                    Covariance.FLOOR + floors[p],
                    Math.pow(RobustScale.of(residuals).scale(), 2));
        }
        return new Clusters(
                columns, medians, Vectors.filled(count, 1.0 / count), Covariance.diagonal(noise), Calibration.GAUSSIAN);
    }

    private static double[] column(double[][] rows, int position) {
        double[] cells = new double[rows.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = rows[i][position];
        }
        return cells;
    }

    private static double[] wildestCells(double[][] rows, Partition start, Clusters medians) {
        double[] wildest = new double[rows.length];
        double[] residual = new double[medians.columns().length];
        double[] noise = medians.covariance().noise();
        for (int i = 0; i < rows.length; i++) {
            Assignment.residual(rows[i], medians.means()[start.label(i)], residual);
            for (int p = 0; p < residual.length; p++) {
                wildest[i] = Math.max(wildest[i], residual[p] * residual[p] / noise[p]);
            }
            wildest[i] = start.trusted().get(i) ? Math.sqrt(wildest[i]) : Double.POSITIVE_INFINITY;
        }
        return wildest;
    }
}
