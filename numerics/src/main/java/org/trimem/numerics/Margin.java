package org.trimem.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One column's distribution, as a fine histogram. */
public final class Margin {
    /** The depth of a {@linkplain #valley() valley} that one peak seldom gives. */
    public static final double EVIDENT = 4;

    /** Fine enough to rank a thousand cells nearly as a sort would. */
    private static final int BINS = 512;

    /** Peaks are sought in windows of two, four and eight of this many equal stretches of the range. */
    private static final int STRETCHES = 32;

    private final int[] bins;
    private final int[] counts = new int[BINS];

    /** The bins that have a cell, rising. */
    private final int[] taken;

    /** Of cells of which none is missing. */
    public Margin(double[] cells) {
        double least = cells[0];
        double most = cells[0];
        for (double cell : cells) {
            least = cell < least ? cell : least;
            most = cell > most ? cell : most;
        }
        double factor = most > least ? (BINS - 1) / (most - least) : 0;
        bins = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            bins[i] = (int) (0.5 + factor * (cells[i] - least));
            counts[bins[i]]++;
        }
        taken = taken(counts);
    }

    private static int[] taken(int[] counts) {
        int[] taken = new int[BINS];
        int found = 0;
        for (int bin = 0; bin < BINS; bin++) {
            taken[found] = bin;
            found += Math.min(1, counts[bin]);
        }
        return Arrays.copyOf(taken, found);
    }

    /** The normal quantiles at each half rank among that many cells, for {@link #normalScores}. */
    public static double[] quantiles(int cells) {
        return IntStream.range(0, 2 * cells)
                .mapToDouble(half -> Tails.normalQuantile(Math.max(1, half) / (2.0 * cells)))
                .toArray();
    }

    /** Each cell's normal score. Equal cells have that of their mean rank. */
    public double[] normalScores(double[] quantiles) {
        double[] ofBin = new double[BINS];
        int before = 0;
        for (int bin : taken) {
            ofBin[bin] = quantiles[2 * before + counts[bin]];
            before += counts[bin];
        }
        return Vectors.pick(ofBin, bins);
    }

    /** The depth of the deepest valley between two peaks, in standard errors. */
    public double valley() {
        double[] cumulative = cumulative();
        double deepest = 0;
        for (int width = 2; width <= STRETCHES / 4; width *= 2) {
            double[] heights = new double[STRETCHES + 1 - width];
            double[] later = new double[heights.length + 1];
            for (int from = heights.length - 1; from >= 0; from--) {
                // The root of twice a count has a variance of a half, so a difference of two has 1.
                heights[from] = Math.sqrt(2 * Math.max(0, cumulative[from + width] - cumulative[from]));
                later[from] = Math.max(heights[from], later[from + 1]);
            }
            double earlier = 0;
            for (int from = 0; from < heights.length; from++) {
                earlier = Math.max(earlier, heights[from]);
                deepest = Math.max(deepest, Math.min(earlier, later[from]) - heights[from]);
            }
        }
        return deepest;
    }

    /** The cells under each stretch's edge. Each value is spread halfway to the next, or every whole number would be a peak. */
    private double[] cumulative() {

        double[] edges = new double[taken.length + 1];
        for (int p = 1; p < taken.length; p++) {
            edges[p] = (taken[p - 1] + taken[p]) / 2.0;
        }
        edges[0] = -edges[1];
        edges[taken.length] = 2.0 * taken[taken.length - 1] - edges[taken.length - 1];
        double[] cumulative = new double[STRETCHES + 1];
        for (int s = 1, p = 0, before = 0; s <= STRETCHES && taken.length > 1; s++) {
            double edge = edges[0] + s * (edges[taken.length] - edges[0]) / STRETCHES;
            while (p < taken.length - 1 && edges[p + 1] < edge) {
                before += counts[taken[p++]];
            }
            cumulative[s] = before + counts[taken[p]] * (edge - edges[p]) / (edges[p + 1] - edges[p]);
        }
        return cumulative;
    }
}
