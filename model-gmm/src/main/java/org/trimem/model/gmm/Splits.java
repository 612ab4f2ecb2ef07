package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/** Ranks the columns by how much each, taken alone, looks like a mixture. The first ranking scans the table. */
final class Splits {
    /** Cells are cut back only to this, so that a far cluster stays far. */
    static final double CLIP = 5;

    /** A cut must leave this share of the rows on either side. */
    private static final double LEAST_SHARE = 0.03;

    /** Cuts are tried at the edges of this many bins, which spares a sort. */
    private static final int BINS = 100;

    private final Design design;
    private double[][] scores = new double[0][];

    Splits(Design design) {
        this.design = design;
    }

    /** That many of the columns whose best cut into two groups gains the most: those in which clusters stand apart. */
    int[] byCut(int count) {
        return Vectors.largest(scores(0), count);
    }

    /** That many of the most skewed or flat columns: those in which clusters overlap. */
    int[] byShape(int count) {
        return Vectors.largest(scores(1), count);
    }

    private double[] scores(int kind) {
        if (scores.length == 0) {
            scores = design.mapColumns((column, cells) -> {
                double[] x = Sketch.standardised(cells, CLIP);
                return new double[] {cut(x), shape(x)};
            });
        }
        return Arrays.stream(scores).mapToDouble(both -> both[kind]).toArray();
    }

    /** Jarque and Bera's statistic, for each row. Long tails do not count: a mixture of like clusters has short ones. */
    private static double shape(double[] cells) {
        double[] squares = Vectors.times(cells, cells);
        double skewness = Vectors.dot(squares, cells) / cells.length;
        double flatness = Math.max(0, 3 - Vectors.dot(squares, squares) / cells.length);
        return skewness * skewness / 6 + flatness * flatness / 24;
    }

    /** The gain in log-likelihood, for each row, of the best cut of cells that have mean 0 and variance 1. */
    private static double cut(double[] cells) {
        int n = cells.length;
        int[] counts = new int[BINS];
        double[] sums = new double[BINS];
        for (double cell : cells) {
            int bin = Math.max(0, Math.min(BINS - 1, (int) ((cell + CLIP) * (BINS / (2 * CLIP)))));
            counts[bin]++;
            sums[bin] += cell;
        }
        double best = Double.NEGATIVE_INFINITY;
        double share = 0;
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            share += counts[bin] / (double) n;
            sum += sums[bin] / n;
            if (counts[bin] > 0 && Math.min(share, 1 - share) >= LEAST_SHARE) {
                double within = 1.001 - sum * sum / (share * (1 - share));
                best = Math.max(
                        best, share * Math.log(share) + (1 - share) * Math.log1p(-share) - Math.log(within) / 2);
            }
        }
        return best;
    }
}
