package org.trimem.numerics;

import java.util.Arrays;

/** The ranks of values that have no NaN. */
public final class Ranks {
    private Ranks() {}

    /** Each value's rank as a share, strictly between 0 and 1. Equal values have the mean of their ranks. */
    public static double[] shares(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] middles = new double[sorted.length];
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            Arrays.fill(middles, from, to, (from + to) / (2.0 * sorted.length));
        }
        double[] shares = new double[values.length];
        Arrays.setAll(shares, i -> middles[Arrays.binarySearch(sorted, values[i])]);
        return shares;
    }
}
