package org.trimem.model.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Vectors;

/** One M-step, with each hole at its conditional expectation. */
final class Maximisation {
    /** A row with less weight than this in a cluster moves it by less than the fit is known to. */
    private static final double NEGLIGIBLE = 1e-7;

    /** An own covariance is drawn to the clusters' mean one as by this many rows for each value that a column has in it. */
    private static final double PRIOR_ROWS = 2;

    private final Task task;
    private final Densities last;
    private final Clusters clusters;
    private final Cells cells;
    private final double[][] weights;
    private final List<Precision> precisions;
    private final double[][] means;

    Maximisation(Task task, Densities last, double[][] weights) {
        this.task = task;
        this.last = last;
        this.weights = weights;
        clusters = last.clusters();
        cells = last.cells();
        precisions = clusters.covariances().stream().map(Precision::of).toList();
        means = IntStream.range(0, clusters.size()).mapToObj(this::mean).toArray(double[][]::new);
    }

    /** Clusters of the same form and rank. */
    Clusters improved() {
        if (task.sigma().isPresent()) {
            return withCovariances(List.of(given()));
        }
        List<Scatter> scatters = clusters.sharesCovariance()
                ? List.of(pooled())
                : own(clusters.covariance(0).rank());
        return withCovariances(IntStream.range(0, scatters.size())
                .mapToObj(k -> clusters.covariance(k).improve(scatters.get(k)))
                .toList());
    }

    /** Clusters with a shared covariance or their own, and as many factors as lower the BIC, up to {@code mostFactors}. */
    Clusters withRankChosen(boolean shared, int mostFactors) {
        if (task.sigma().isPresent()) {
            return improved();
        }
        int most = Math.max(0, Math.min(mostFactors, cells.columns() - 1));
        List<Scatter> scatters = shared ? List.of(pooled()) : own(most);
        List<Covariance> full = scatters.stream()
                .map(scatter -> Covariance.first(scatter, most))
                .toList();
        double[] sizes = Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
        double rows = Vectors.sum(sizes);
        int rank = (int) IntStream.range(0, most)
                .takeWhile(a -> IntStream.range(0, full.size())
                                .mapToDouble(k ->
                                        (shared ? rows : sizes[k]) * full.get(k).gain(a))
                                .sum()
                        > full.size() * (cells.columns() - a) * Math.log(rows / full.size() + 1))
                .count();
        return withCovariances(
                full.stream().map(covariance -> covariance.truncated(rank)).toList());
    }

    private Clusters withCovariances(List<Covariance> covariances) {
        return new Clusters(clusters.columns(), means, covariances, clusters.tail(), clusters.calibration());
    }

    private Covariance given() {
        Units units = task.design().units();
        return Covariance.diagonal(Arrays.stream(clusters.columns())
                .mapToDouble(j ->
                        Math.pow(task.sigma().orElseThrow() / units.column(j).scale(), 2))
                .toArray());
    }

    private Precision precision(int cluster, int row) {
        return precisions.get(clusters.sharesCovariance() ? 0 : cluster).without(cells.holes(row));
    }

    /** Writes the row's residual from the cluster's last mean, with its holes filled. */
    private double[] residual(int cluster, int row, double[] residual) {
        cells.residual(row, clusters.means()[cluster], residual);
        if (cells.holes(row).length > 0 && clusters.covariance(cluster).rank() > 0) {
            precision(cluster, row).fill(residual, cells.holes(row));
        }
        return residual;
    }

    private double[] mean(int cluster) {
        double[] residual = new double[cells.columns()];
        double[] sum = new double[residual.length];
        double total = NEGLIGIBLE;
        for (int i = 0; i < cells.rows(); i++) {
            if (weights[cluster][i] > NEGLIGIBLE) {
                double weight = weights[cluster][i] * last.emphasis(cluster, i);
                Vectors.addScaled(sum, weight, residual(cluster, i, residual));
                total += weight;
            }
        }
        double[] mean = clusters.means()[cluster].clone();
        Vectors.addScaled(mean, 1 / total, sum);
        return mean;
    }

    /** The sum is divided by the emphasised weights: the same fixed point, reached sooner (Kent, Tyler and Vardi, 1994). */
    private void addRows(Scatter scatter, int cluster) {
        double[] move = means[cluster].clone();
        Vectors.addScaled(move, -1, clusters.means()[cluster]);
        double[] residual = new double[cells.columns()];
        for (int i = 0; i < cells.rows(); i++) {
            if (weights[cluster][i] > NEGLIGIBLE) {
                Vectors.addScaled(residual(cluster, i, residual), -1, move);
                scatter.add(weights[cluster][i] * last.emphasis(cluster, i), residual);
                int[] holes = cells.holes(i);
                if (holes.length > 0) {
                    scatter.addHoles(
                            weights[cluster][i], holes, precision(cluster, i).spread(holes));
                }
            }
        }
    }

    private Scatter pooled() {
        Scatter scatter = new Scatter(cells.columns());
        IntStream.range(0, means.length).forEach(k -> addRows(scatter, k));
        scatter.raiseTo(cells.floors());
        return scatter;
    }

    /** Ordinary maximum likelihood, on every column and with no row set aside, shrinks nothing. */
    private List<Scatter> own(int rank) {
        boolean ordinary = task.trim() == 0 && cells.columns() == task.design().columns();
        double[] sizes = Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
        double[] priors =
                clusters.sharesCovariance() ? new double[] {1} : Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
        double priorRows = ordinary ? NEGLIGIBLE : PRIOR_ROWS * (rank + 1);
        List<Scatter> scatters = new ArrayList<>();
        for (int k = 0; k < means.length; k++) {
            Scatter scatter = new Scatter(cells.columns());
            addRows(scatter, k);
            for (int other = 0; other < priors.length; other++) {
                scatter.add(priorRows * priors[other], clusters.covariance(other));
            }
            scatter.raiseTo(cells.floors());
            scatters.add(scatter);
        }
        return scatters;
    }
}
