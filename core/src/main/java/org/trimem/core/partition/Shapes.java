package org.trimem.core.partition;

import org.trimem.core.outlier.CoherentGroups;
import org.trimem.numerics.Vectors;

/** How much one column, taken alone, looks like a mixture. Its cells have mean 0 and variance 1. */
final class Shapes {
    /** Cuts are tried at the edges of this many bins, which spares a sort. */
    private static final int BINS = 100;

    /** The bins span this many standard deviations on either side. */
    private static final double REACH = 5;

    private Shapes() {}

    /**
     * Jarque and Bera's statistic for each row, which shows clusters that overlap. Long tails do not count: a mixture of
     * like clusters has short ones.
     */
    static double oddness(double[] cells) {
        double[] squares = Vectors.times(cells, cells);
        double skewness = Vectors.dot(squares, cells) / cells.length;
        double flatness = Math.max(0, 3 - Vectors.dot(squares, squares) / cells.length);
        return Vectors.sum(squares) == 0 ? 0 : skewness * skewness / 6 + flatness * flatness / 24;
    }

    /** The gain in log-likelihood, for each row, of the best cut into two groups, which shows clusters that stand apart. */
    static double cleavage(double[] cells) {
        int n = cells.length;
        int[] counts = new int[BINS];
        double[] sums = new double[BINS];
        for (double cell : cells) {
            int bin = Math.max(0, Math.min(BINS - 1, (int) ((cell + REACH) * (BINS / (2 * REACH)))));
            counts[bin]++;
            sums[bin] += cell;
        }
        double best = Double.NEGATIVE_INFINITY;
        double share = 0;
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            share += counts[bin] / (double) n;
            sum += sums[bin] / n;
            if (counts[bin] > 0 && Math.min(share, 1 - share) >= CoherentGroups.LEAST_SHARE) {
                double within = 1.001 - sum * sum / (share * (1 - share));
                best = Math.max(
                        best, share * Math.log(share) + (1 - share) * Math.log1p(-share) - Math.log(within) / 2);
            }
        }
        return best;
    }
}
