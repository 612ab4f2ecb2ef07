package org.trimem.core.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/** The hinges and products that a line might lack. */
public final class TermCandidates {
    /** Hinges are tried in this many of the most important columns. */
    private static final int CURVED = 25;

    /** Products are tried among this many. */
    private static final int INTERACTING = 12;

    /** A column's knots stand at these normal scores, and so reach into its tails, where a curve strays furthest from a line. */
    private static final double[] KNOTS = {-1.8, -1.2, -0.75, -0.35, 0, 0.35, 0.75, 1.2, 1.8};

    /** A term needs this many rows on each side of its knot, or off its commonest value. A handful may as well be outliers. */
    private static final int LEAST_ROWS = 10;

    /** On fewer rows, some of a few hundred terms predict held-out ones better by chance. */
    private static final int FEWEST_ROWS = 60;

    private TermCandidates() {}

    /** A column matters by its coefficient, by its own tie to the response, or by that of its size to the errors. */
    public static double[] importances(Pool pool, double[] coefficients, Pool.Sources flat, Pool.Sources errors) {
        double[][] marginal = flat.scores();
        double[][] left = errors.scores();
        double[][] cells = pool.x().columns();
        return IntStream.range(0, cells.length)
                .mapToDouble(p -> Math.abs(coefficients[p])
                        + closest(cells[p], marginal)
                        + closest(Arrays.stream(cells[p]).map(Math::abs).toArray(), left))
                .toArray();
    }

    /** The largest cosine, in size, of a column with one of some others. */
    private static double closest(double[] cells, double[][] others) {
        return Arrays.stream(others)
                .mapToDouble(other -> Math.abs(Vectors.dot(cells, other))
                        / Math.sqrt(Vectors.dot(cells, cells) * Vectors.dot(other, other) + Double.MIN_NORMAL))
                .max()
                .orElse(0);
    }

    /** Those of a pool's columns, which have those importances, on the rows of those weights. */
    public static List<Term> of(Pool pool, double[] importances, double[] weights, List<Term.Kind> kinds) {
        int[] order = Arrays.copyOf(Vectors.ranking(importances), Math.min(CURVED, importances.length));
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        List<Term> terms = new ArrayList<>();
        for (int rank = 0; rank < order.length && rows.length >= FEWEST_ROWS; rank++) {
            int column = pool.columns()[order[rank]];
            double[] cells = pool.x().columns()[order[rank]];
            for (double knot : kinds.contains(Term.Kind.HINGE) ? knots(cells) : new double[0]) {
                Term.of(column, column, knot, cells, cells, weights).ifPresent(terms::add);
            }
            for (int other = 0; kinds.contains(Term.Kind.PRODUCT) && rank < INTERACTING && other < rank; other++) {
                double[] theirs = pool.x().columns()[order[other]];
                if (meet(Vectors.pick(cells, rows), Vectors.pick(theirs, rows))) {
                    Term.of(
                                    pool.columns()[order[other]],
                                    column,
                                    Math.max(reach(theirs), reach(cells)),
                                    theirs,
                                    cells,
                                    weights)
                            .ifPresent(terms::add);
                }
            }
        }
        return terms;
    }

    private static double[] knots(double[] cells) {
        double[] sorted = Arrays.stream(cells).sorted().toArray();
        int n = sorted.length;
        return Arrays.stream(KNOTS)
                .map(score -> sorted[(int) (n * Math.exp(Tails.logNormalTail(-score)))])
                .distinct()
                .filter(knot -> n > LEAST_ROWS && sorted[LEAST_ROWS - 1] < knot && knot < sorted[n - LEAST_ROWS])
                .toArray();
    }

    /** Where a column is winsorised in a product. A value that many rows reach, as a rare dummy's 1, is not far. */
    private static double reach(double[] cells) {
        return Math.max(
                Winsorising.LIMIT,
                new OrderStatistics(Arrays.stream(cells).map(Math::abs).toArray()).exceededByAtMost(LEAST_ROWS - 1));
    }

    /** Whether enough rows are off the median in both columns, which two rare dummies seldom are. */
    private static boolean meet(double[] a, double[] b) {
        double usualA = new OrderStatistics(a).quantile(0.5);
        double usualB = new OrderStatistics(b).quantile(0.5);
        return IntStream.range(0, a.length)
                        .filter(i -> a[i] != usualA && b[i] != usualB)
                        .count()
                >= LEAST_ROWS;
    }
}
