package org.trimem.core.regression;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.em.Screener;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * Rows in a few groups by their residual, with a contrast across the groups. A column's aggregate in each group gives a
 * score test that trimming hardly weakens: trimming the rows' products would erase a rare class, and the long tail of any.
 *
 * @param rows the rows of each group
 * @param contrast what each group's aggregate is multiplied by; the sum is standard normal for an unrelated column
 */
record Strata(int[][] rows, double[] contrast) implements Serializable {
    /** Where signed residuals are cut. These five groups keep 92% of a normal variable's information (Cox, 1957). */
    private static final double[] SIGNED = {0.11, 0.35, 0.65, 0.89};

    /** Where squared residuals are cut: most of their information lies in the largest. */
    private static final double[] SQUARED = {0.6, 0.88};

    /** In standard deviations: no single residual may lead a group. */
    private static final double CLIP = 3;

    /** The standard deviation of a standard normal's size, as a trimmed mean has it. */
    private static final double SIZE_SPREAD = 0.7;

    /** For whether a column's cells rise with those rows' residuals. */
    static Strata ofSlope(int[] rows, double[] residuals) {
        return of(rows, Vectors.clipped(Vectors.pick(residuals, rows), CLIP), SIGNED, 1);
    }

    /** For whether the cells' sizes rise with the residuals' sizes. */
    static Strata ofSpread(int[] rows, double[] residuals) {
        double[] clipped = Vectors.clipped(Vectors.pick(residuals, rows), CLIP);
        return of(rows, Vectors.times(clipped, clipped), SQUARED, SIZE_SPREAD);
    }

    private static Strata of(int[] rows, double[] values, double[] shares, double spread) {
        OrderStatistics ranks = new OrderStatistics(values);
        // A cut at the top value would leave nothing above it, so it goes just under.
        double top = ranks.quantile(1);
        double[] cuts = Arrays.stream(shares)
                .map(ranks::quantile)
                .map(cut -> cut == top ? Math.nextDown(cut) : cut)
                .toArray();
        int[] groups = Arrays.stream(values)
                .mapToInt(value -> Kernels.get().countBelow(cuts, value))
                .toArray();
        double mean = Vectors.sum(values) / values.length;
        int[][] members = new int[cuts.length + 1][];
        double[] contrast = new double[members.length];
        double variance = 0;
        for (int g = 0; g < members.length; g++) {
            int group = g;
            int[] places = IntStream.range(0, rows.length)
                    .filter(p -> groups[p] == group)
                    .toArray();
            members[g] = Arrays.stream(places).map(p -> rows[p]).toArray();
            contrast[g] = Vectors.sum(Vectors.pick(values, places)) - mean * places.length;
            variance += contrast[g] * contrast[g] / Math.max(1, places.length);
        }
        return new Strata(members, Vectors.scaled(contrast, variance > 0 ? 1 / (spread * Math.sqrt(variance)) : 0));
    }

    /** The contrast of a column's aggregates. A group in which it has no cell takes zero, the column's centre. */
    double score(double[] cells, Screener.Average average) {
        double score = 0;
        for (int g = 0; g < rows.length; g++) {
            score += contrast[g] * average.of(Vectors.withoutHoles(Vectors.pick(cells, rows[g])));
        }
        return score;
    }
}
