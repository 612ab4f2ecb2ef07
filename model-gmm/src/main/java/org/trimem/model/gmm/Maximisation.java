package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Vectors;

/** One M-step, with each missing cell at its conditional expectation. It never lowers the penalised likelihood. */
final class Maximisation {
    /** A row with under this share of a cluster's largest weight moves it by less than the fit is known to. */
    private static final double NEGLIGIBLE = 1e-6;

    /** An own covariance is drawn to the clusters' mean one as by this many rows for each value that a column has in it. */
    private static final double PRIOR_ROWS = 2;

    private final Task task;
    private final Densities last;
    private final Clusters clusters;
    private final Cells cells;
    private final double[][] weights;
    private final int[][] members;
    private final List<Precision> precisions;
    private final double[][] means;

    Maximisation(Task task, Densities last, double[][] weights) {
        this.task = task;
        this.last = last;
        this.weights = weights;
        members = Arrays.stream(weights).map(Maximisation::members).toArray(int[][]::new);
        clusters = last.clusters();
        cells = last.cells();
        precisions = clusters.covariances().stream().map(Precision::of).toList();
        means = IntStream.range(0, clusters.size()).mapToObj(this::mean).toArray(double[][]::new);
    }

    /** The rows that count in a cluster of those weights. */
    static int[] members(double[] weights) {
        return Vectors.support(Vectors.withoutSmall(weights, NEGLIGIBLE));
    }

    /** Clusters of the same form and rank. */
    Clusters improved() {
        if (task.sigma().isPresent()) {
            return with(List.of(given()), CovariancePrior.NONE);
        }
        List<Scatter> scatters = clusters.sharesCovariance() ? List.of(pooled()) : own(clusters.prior());
        return with(
                IntStream.range(0, scatters.size())
                        .mapToObj(k -> clusters.covariance(k).improve(scatters.get(k)))
                        .toList(),
                clusters.prior());
    }

    /** Clusters with one covariance of up to that many factors. */
    Clusters withSharedCovariance(int mostFactors) {
        return task.sigma().isPresent()
                ? improved()
                : with(withRankChosen(List.of(pooled()), mostFactors), CovariancePrior.NONE);
    }

    /** Clusters with covariances of their own. Ordinary maximum likelihood, on every column and row, shrinks nothing. */
    Clusters withOwnCovariances(Clusters shared, int mostFactors) {
        boolean ordinary = task.trim() == 0
                && Math.max(cells.columns(), task.sparsity().orElse(0))
                        == task.design().columns();
        CovariancePrior prior = ordinary
                ? CovariancePrior.NONE
                : new CovariancePrior(PRIOR_ROWS * Math.min(mostFactors + 1, cells.columns()), shared.covariance(0));
        return with(withRankChosen(own(prior), mostFactors), prior);
    }

    /** Covariances of as many factors as lower the BIC. */
    private List<Covariance> withRankChosen(List<Scatter> scatters, int mostFactors) {
        int most = Math.max(0, Math.min(mostFactors, cells.columns() - 1));
        List<Covariance> full = scatters.stream()
                .map(scatter -> Covariance.first(scatter, most))
                .toList();
        double[] sizes = Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
        double rows = Vectors.sum(sizes);
        int rank = (int) IntStream.range(0, most)
                .takeWhile(a -> IntStream.range(0, full.size())
                                .mapToDouble(k -> (full.size() == 1 ? rows : sizes[k])
                                        * full.get(k).gain(a))
                                .sum()
                        > full.size() * (cells.columns() - a) * Math.log(rows / full.size() + 1))
                .count();
        return full.stream().map(covariance -> covariance.truncated(rank)).toList();
    }

    private Clusters with(List<Covariance> covariances, CovariancePrior prior) {
        return new Clusters(
                clusters.columns(),
                means,
                covariances,
                prior,
                clusters.rounding(),
                clusters.tail(),
                clusters.calibration());
    }

    private Covariance given() {
        Units units = task.design().units();
        return Covariance.diagonal(Arrays.stream(clusters.columns())
                .mapToDouble(j ->
                        Math.pow(task.sigma().orElseThrow() / units.column(j).scale(), 2))
                .toArray());
    }

    private Precision precision(int cluster, int row) {
        return precisions.get(clusters.sharesCovariance() ? 0 : cluster).without(cells.missing(row));
    }

    /** Writes the row's residual from the cluster's last mean, with its missing cells filled. */
    private double[] residual(int cluster, int row, double[] residual) {
        cells.residual(row, clusters.means()[cluster], residual);
        if (cells.missing(row).length > 0 && clusters.covariance(cluster).rank() > 0) {
            precision(cluster, row).fill(residual, cells.missing(row));
        }
        return residual;
    }

    private double[] mean(int cluster) {
        double[] residual = new double[cells.columns()];
        double[] sum = new double[residual.length];
        double total = Double.MIN_NORMAL;
        for (int i : members[cluster]) {
            double weight = weights[cluster][i] * last.emphasis(cluster, i);
            Vectors.addScaled(sum, weight, residual(cluster, i, residual));
            total += weight;
        }
        double[] mean = clusters.means()[cluster].clone();
        Vectors.addScaled(mean, 1 / total, sum);
        return mean;
    }

    private void addRows(Scatter scatter, int cluster) {
        double[] move = means[cluster].clone();
        Vectors.addScaled(move, -1, clusters.means()[cluster]);
        double[] residual = new double[cells.columns()];
        for (int i : members[cluster]) {
            Vectors.addScaled(residual(cluster, i, residual), -1, move);
            scatter.add(weights[cluster][i], last.emphasis(cluster, i), residual);
            int[] missing = cells.missing(i);
            if (missing.length > 0) {
                scatter.addMissing(
                        weights[cluster][i], missing, precision(cluster, i).spread(missing));
            }
        }
        double[] emphasised = Arrays.stream(members[cluster])
                .mapToDouble(i -> weights[cluster][i] * last.emphasis(cluster, i))
                .toArray();
        scatter.addSquares(clusters.rounding().squares(cells, members[cluster], emphasised));
    }

    private Scatter pooled() {
        Scatter scatter = new Scatter(cells.columns());
        IntStream.range(0, means.length).forEach(k -> addRows(scatter, k));
        return scatter;
    }

    private List<Scatter> own(CovariancePrior prior) {
        return IntStream.range(0, means.length)
                .mapToObj(k -> {
                    Scatter scatter = new Scatter(cells.columns());
                    addRows(scatter, k);
                    prior.addTo(scatter);
                    return scatter;
                })
                .toList();
    }
}
