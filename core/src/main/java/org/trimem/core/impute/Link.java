package org.trimem.core.impute;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.leastsquares.TallMoments;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Stepwise;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The regression of one column on a few earlier ones.
 *
 * @param parents the earlier columns' positions
 * @param slopes their coefficients
 * @param variance that of the residual; positive
 */
record Link(int[] parents, double[] slopes, double intercept, double variance) {
    /** A column of which nothing is known but its units. */
    static final Link STANDARD = new Link(new int[0], new double[0], 0, 1);

    /** Enough to follow a smooth spectrum down to its noise, or to average out the noise around a common factor. */
    private static final int MOST_PARENTS = 8;
    /** Parents are chosen among this many of the most correlated columns. */
    private static final int CANDIDATES = 16;
    /** Fewer cells than this say less of a column than its standard units do. */
    private static final int LEAST_CELLS = 8;
    /** A copy of a column is taken to be this exact, which keeps the fill well conditioned. */
    private static final double LEAST_VARIANCE = 1e-10;

    /**
     * Fits the link of a column with missing cells.
     *
     * @param earlier the earlier columns, centred or nearly so, with their missing cells filled
     * @param doubts the variance of each of their cells: zero unless it was filled
     * @param closeness how closely each of them is correlated with the column
     */
    static Link fit(double[] cells, double[][] earlier, double[][] doubts, double[] closeness) {
        double[] weights = new double[cells.length];
        Arrays.setAll(weights, i -> Double.isNaN(cells[i]) ? 0 : 1);
        double count = Vectors.sum(weights);
        if (count < LEAST_CELLS) {
            return STANDARD;
        }
        int[] candidates = Vectors.largest(closeness, CANDIDATES);
        double[] seen = Vectors.times(cells, weights);
        Link link = stepwise(seen, earlier, candidates, closeness.length, weights);
        double[] doubt = link.doubt(doubts, cells.length);
        if (Vectors.sum(doubt) == 0) {
            return link;
        }
        // A row whose parents were filled shows the relation less clearly, and on a spectrum hardly at all.
        double variance = link.ownVariance(cells, earlier, doubt);
        Arrays.setAll(weights, i -> weights[i] * variance / (variance + doubt[i]));
        link = stepwise(seen, earlier, candidates, closeness.length, weights);
        return new Link(
                link.parents,
                link.slopes,
                link.intercept,
                link.ownVariance(cells, earlier, link.doubt(doubts, cells.length)));
    }

    /** The link to those candidates that the extended BIC chooses, among that many columns. */
    private static Link stepwise(double[] cells, double[][] earlier, int[] candidates, int among, double[] weights) {
        Moments moments = TallMoments.of(Matrices.pick(earlier, candidates), cells, weights, Workers.NONE);
        double count = moments.weight();
        double penalty = Ebic.ofColumn(1, count, Math.max(1, among));
        int[] chosen = Stepwise.cheapest(
                moments.products(IntStream.range(0, candidates.length).toArray()),
                (squares, size) ->
                        count * Math.log(Math.max(LEAST_VARIANCE, squares / (count - size))) + penalty * size,
                (int) Math.min(MOST_PARENTS, count - LEAST_CELLS / 2.0));
        Sweep fit = Sweep.ofAll(moments.products(chosen));
        return new Link(
                Arrays.stream(chosen).map(c -> candidates[c]).toArray(),
                fit.coefficients(),
                moments.intercept(Vectors.spread(fit.coefficients(), chosen, candidates.length)),
                Math.max(LEAST_VARIANCE, fit.squares() / Math.max(1, count - chosen.length - 1)));
    }

    /** The residual variance in the clearer half of the rows, less what their filled cells add. */
    private double ownVariance(double[] cells, double[][] earlier, double[] doubt) {
        double[] expected = expected(earlier, cells.length);
        int[] seen = IntStream.range(0, cells.length)
                .filter(i -> !Double.isNaN(cells[i]))
                .toArray();
        double typical = new OrderStatistics(Vectors.pick(doubt, seen)).median();
        double squares = 0;
        double added = 0;
        int count = 0;
        for (int i : seen) {
            if (doubt[i] <= typical) {
                squares += (cells[i] - expected[i]) * (cells[i] - expected[i]);
                added += doubt[i];
                count++;
            }
        }
        double own = Math.max(squares - added, squares / 2);
        return Math.max(LEAST_VARIANCE, own / Math.max(1, count - parents.length - 1));
    }

    /** Each row's expected cell, given the earlier columns. */
    double[] expected(double[][] earlier, int rows) {
        double[] expected = Vectors.filled(rows, intercept);
        for (int p = 0; p < parents.length; p++) {
            Vectors.addScaled(expected, slopes[p], earlier[parents[p]]);
        }
        return expected;
    }

    /** The variance that filled parents add to each row's expected cell. */
    double[] doubt(double[][] doubts, int rows) {
        return Vectors.combine(Matrices.pick(doubts, parents), Vectors.times(slopes, slopes), rows);
    }
}
