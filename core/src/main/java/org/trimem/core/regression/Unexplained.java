package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Screener;

/**
 * How strongly a column speaks for what some lines have yet to explain: its cells track a line's residuals or, in a
 * mixture, their sizes do. The second shows a column on which two lines that are still merged disagree, even if their mean
 * slope is zero.
 *
 * @param slopes the strata of each line's residuals
 * @param spreads those of their sizes; empty if no line is to be split
 */
record Unexplained(List<Strata> slopes, List<Strata> spreads) implements Screener.Statistic {
    /** Fewer rows than this cannot fill the strata. */
    private static final int LEAST_ROWS = 5;

    /** Each line has the rows that it most likely made. In a mixture, the bad rows count as one more line, a flat one. */
    static Unexplained of(Expectation<Lines> fit, double[] rowWeights, double[] aboutFlat, boolean mixture) {
        int count = fit.components().size();
        double[] trust = fit.trust();
        int[] owners = new int[trust.length];
        for (int i = 0; i < owners.length; i++) {
            for (int k = 1; k < count; k++) {
                owners[i] = fit.weights()[k][i] > fit.weights()[owners[i]][i] ? k : owners[i];
            }
            owners[i] = 2 * trust[i] < rowWeights[i] ? count : owners[i];
        }
        List<Strata> slopes = new ArrayList<>();
        List<Strata> spreads = new ArrayList<>();
        for (int k = 0; k < (mixture ? count + 1 : count); k++) {
            int owner = k;
            int[] rows = IntStream.range(0, owners.length)
                    .filter(i -> owners[i] == owner)
                    .toArray();
            if (rows.length >= (k == 0 && count == 1 ? 1 : LEAST_ROWS)) {
                double[] residuals = k < count ? fit.components().about(k).standardised() : aboutFlat;
                slopes.add(Strata.ofSlope(rows, residuals));
                if (mixture) {
                    spreads.add(Strata.ofSpread(rows, residuals));
                }
            }
        }
        return new Unexplained(slopes, spreads);
    }

    @Override
    public double of(double[] cells, Screener.Average average) {
        double[] sizes =
                spreads.isEmpty() ? cells : Arrays.stream(cells).map(Math::abs).toArray();
        double strongest = 0;
        for (int k = 0; k < slopes.size(); k++) {
            double slope = slopes.get(k).score(cells, average);
            double spread = spreads.isEmpty() ? 0 : Math.max(0, spreads.get(k).score(sizes, average));
            strongest = Math.max(strongest, slope * slope + spread * spread);
        }
        return strongest;
    }
}
