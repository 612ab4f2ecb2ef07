package org.trimem.cli.paper;

import java.util.Arrays;

/**
 * The least-squares line through some points. Both values are NaN if a point is not finite, or there is only one.
 *
 * @param slope its slope
 * @param explained the share of the variance of y that it explains, R²
 */
record Trend(double slope, double explained) {
    static Trend of(double[] x, double[] y) {
        double together = comoment(x, y);
        double slope = together / comoment(x, x);
        return new Trend(slope, slope * together / comoment(y, y));
    }

    static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private static double comoment(double[] a, double[] b) {
        double meanA = Arrays.stream(a).average().orElse(Double.NaN);
        double meanB = Arrays.stream(b).average().orElse(Double.NaN);
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }
        return sum;
    }
}
