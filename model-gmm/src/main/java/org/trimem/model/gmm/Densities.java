package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/** Clusters held against rows: the E-step. */
final class Densities implements MixtureModel.Mixture {
    /**
     * The normal score from which a row may be an outlier. Further out, its distance is the deviance against the same cluster
     * at the row's own scale, so that an outlier's density pays for the volume that it spreads over.
     */
    private static final double DOUBTFUL = 3;

    private final Clusters clusters;
    private final Cells cells;
    private final Distances distances;
    private final double[] rawScores;

    private Densities(Clusters clusters, Cells cells, Distances distances, double[] rawScores) {
        this.clusters = clusters;
        this.cells = cells;
        this.distances = distances;
        this.rawScores = rawScores;
    }

    /** The clusters just as they are. */
    static Densities of(Clusters clusters, Cells cells) {
        Distances distances = Distances.of(clusters, cells);
        return new Densities(clusters, cells, distances, scores(clusters.tail(), cells, distances.nearest()));
    }

    /** New clusters, with the tail of that kind and the calibration that suit the rows of those weights. */
    static Densities fitted(Clusters clusters, Cells cells, Distances distances, boolean heavy, double[][] weights) {
        int[] trusted = IntStream.range(0, cells.rows())
                .filter(i -> cells.seen(i) > 0 && isTrusted(weights, i))
                .toArray();
        Tail tail = heavy ? likeliestTail(cells, distances, weights) : Tail.NORMAL;
        double[] rawScores = scores(tail, cells, distances.nearest());
        return new Densities(
                clusters.with(tail, Calibration.of(Vectors.pick(rawScores, trusted))), cells, distances, rawScores);
    }

    /** A good row's weight is at least 1, or a fraction that its user gave; a bad row's is tiny. */
    private static boolean isTrusted(double[][] weights, int row) {
        double trust = 0;
        for (double[] cluster : weights) {
            trust += cluster[row];
        }
        return trust > 0.01;
    }

    private static Tail likeliestTail(Cells cells, Distances distances, double[][] weights) {
        List<IntToDoubleFunction> peaks = Tail.HEAVY.stream()
                .map(tail -> byDimension(tail::logPeak, cells))
                .toList();
        double[] likelihoods = new double[peaks.size()];
        for (int k = 0; k < weights.length; k++) {
            for (int i : Maximisation.members(weights[k])) {
                addRow(likelihoods, peaks, weights[k][i], distances.squares()[k][i], cells.seen(i));
            }
        }
        return Tail.HEAVY.get(Vectors.argMax(likelihoods));
    }

    private static void addRow(
            double[] likelihoods, List<IntToDoubleFunction> peaks, double weight, double square, int seen) {
        for (int t = 0; t < likelihoods.length; t++) {
            likelihoods[t] += weight
                    * (peaks.get(t).applyAsDouble(seen) - Tail.HEAVY.get(t).fall(square, seen) / 2);
        }
    }

    private static double[] scores(Tail tail, Cells cells, double[] squares) {
        double[] scores = new double[cells.rows()];
        Arrays.setAll(scores, i -> tail.score(squares[i], cells.seen(i)));
        return scores;
    }

    /** A function of a row's number of cells, worked out once for each. */
    private static IntToDoubleFunction byDimension(IntToDoubleFunction function, Cells cells) {
        double[] known = Vectors.filled(cells.columns() + 1, Double.NaN);
        return seen -> {
            if (Double.isNaN(known[seen])) {
                known[seen] = function.applyAsDouble(seen);
            }
            return known[seen];
        };
    }

    @Override
    public double[] distances(int cluster) {
        return calibrated(
                distances.squares()[cluster],
                scores(clusters.tail(), cells, distances.squares()[cluster]));
    }

    @Override
    public double[] nearestDistances() {
        return calibrated(distances.nearest(), rawScores);
    }

    /** The distances of rows that have those Mahalanobis squares, and those normal scores of them. */
    private double[] calibrated(double[] mahalanobis, double[] scores) {
        Tail tail = clusters.tail();
        double doubtful = clusters.calibration().rawScore(DOUBTFUL);
        IntToDoubleFunction borders = byDimension(seen -> tail.distance(doubtful, seen), cells);
        double[] squares = new double[cells.rows()];
        for (int i = 0; i < squares.length; i++) {
            int seen = cells.seen(i);
            double square = mahalanobis[i];
            double score = Math.max(0, clusters.calibration().score(scores[i]));
            double border = borders.applyAsDouble(seen);
            squares[i] = score <= DOUBTFUL || !(square > border)
                    ? score * score
                    : DOUBTFUL * DOUBTFUL
                            + Math.max(
                                    0,
                                    tail.fall(square, seen)
                                            - tail.fall(border, seen)
                                            - seen * Math.log(square / border));
        }
        return squares;
    }

    Clusters clusters() {
        return clusters;
    }

    Cells cells() {
        return cells;
    }

    /** The calibrated normal score of a row's distance from its nearest cluster. */
    double score(int row) {
        return clusters.calibration().score(rawScores[row]);
    }

    /** The logarithm of the chance that a good row lies as far out. */
    double logTail(int row) {
        Tail tail = clusters.tail();
        // Paulson's score levels off far out, where a Student's tail is known exactly.
        double raw = tail.isHeavy() && score(row) > DOUBTFUL
                ? tail.farScore(distances.nearest()[row], cells.seen(row))
                : rawScores[row];
        return Tails.logNormalTail(clusters.calibration().score(Math.max(raw, rawScores[row])));
    }

    /** How much a row counts in a cluster's M-step, beside its weight. */
    double emphasis(int cluster, int row) {
        return clusters.tail().weight(distances.squares()[cluster][row], cells.seen(row));
    }

    @Override
    public int size() {
        return clusters.size();
    }

    @Override
    public double[] logDensities(int cluster) {
        Tail tail = clusters.tail();
        IntToDoubleFunction peaks = byDimension(tail::logPeak, cells);
        double[] squares = distances.squares()[cluster];
        double[] logVolumes = distances.logVolumes()[cluster];
        double[] logs = new double[squares.length];
        for (int i = 0; i < logs.length; i++) {
            int seen = cells.seen(i);
            logs[i] = peaks.applyAsDouble(seen) - (tail.fall(squares[i], seen) + logVolumes[i]) / 2;
        }
        return logs;
    }

    @Override
    public Densities maximise(Task task, double[][] weights) {
        Clusters next = new Maximisation(task, this, weights).improved();
        return fitted(next, cells, Distances.of(next, cells), clusters.tail().isHeavy(), weights);
    }

    @Override
    public Parameters parameters(int[] order) {
        return clusters.toParameters(order);
    }

    @Override
    public int values() {
        return clusters.values();
    }

    @Override
    public double penalty() {
        return clusters.prior().penalty(clusters.covariances());
    }
}
