package org.trimem.core.cell;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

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
     * Fits the link of a column with holes.
     *
     * @param earlier the earlier columns, centred or nearly so, with their holes filled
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
        double[][] variables = Arrays.copyOf(Matrices.pick(earlier, candidates), candidates.length + 2);
        variables[candidates.length] = Vectors.filled(cells.length, 1);
        variables[candidates.length + 1] = Vectors.times(cells, weights);
        double price = Math.log(count) + 2 * Math.log(Math.max(1, closeness.length));

        Link link = stepwise(Products.cross(variables, weights), candidates, count, price);
        double[] doubt = link.doubt(doubts, cells.length);
        if (Vectors.sum(doubt) == 0) {
            return link;
        }
        // A row whose parents were filled shows the relation less clearly, and on a spectrum hardly at all.
        double variance = link.ownVariance(cells, earlier, doubt);
        Arrays.setAll(weights, i -> weights[i] * variance / (variance + doubt[i]));
        link = stepwise(Products.cross(variables, weights), candidates, Vectors.sum(weights), price);
        return new Link(
                link.parents,
                link.slopes,
                link.intercept,
                link.ownVariance(cells, earlier, link.doubt(doubts, cells.length)));
    }

    /** Forward selection on the cross products of the candidates, a constant and the column, in that order. */
    private static Link stepwise(double[][] products, int[] candidates, double count, double price) {
        int constant = candidates.length;
        int own = constant + 1;
        Matrices.sweep(products, constant);
        boolean[] taken = new boolean[constant];
        int size = 0;
        for (; size < MOST_PARENTS && count - size > LEAST_CELLS / 2.0; size++) {
            double[] gains = new double[constant + 1];
            for (int c = 0; c < constant; c++) {
                boolean open = !taken[c] && products[c][c] > LEAST_VARIANCE * count;
                gains[c] = open ? products[c][own] * products[c][own] / products[c][c] : 0;
            }
            int best = Vectors.argMax(gains);
            double left = Math.max(products[own][own], LEAST_VARIANCE * count);
            if (gains[best] <= -left * Math.expm1(-price / (count - size - 1))) {
                break;
            }
            Matrices.sweep(products, best);
            taken[best] = true;
        }
        int[] chosen = IntStream.range(0, constant).filter(c -> taken[c]).toArray();
        return new Link(
                Arrays.stream(chosen).map(c -> candidates[c]).toArray(),
                Arrays.stream(chosen).mapToDouble(c -> products[c][own]).toArray(),
                products[constant][own],
                Math.max(LEAST_VARIANCE, products[own][own] / Math.max(1, count - size - 1)));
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
