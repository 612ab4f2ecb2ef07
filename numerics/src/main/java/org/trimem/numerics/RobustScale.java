package org.trimem.numerics;

/**
 * A centre and a scale that a share of wild values cannot move far.
 *
 * @param centre the median
 * @param scale the standard deviation, were the values normal; zero only if all are equal
 * @param lumpy whether most values are one and the same, as in a dummy or a floored measurement
 */
public record RobustScale(double centre, double scale, boolean lumpy) {
    /** The median and the median absolute deviation. Holes are passed over; with no value, all is zero. */
    public static RobustScale of(double[] values) {
        return of(values, 0.5);
    }

    /**
     * The median, and a scale from that quantile of the absolute deviations. Lumpy values take theirs from the median
     * deviation that is not zero instead, which gives a dummy its root mean square.
     */
    public static RobustScale of(double[] values, double quantile) {
        double[] deviations = Vectors.withoutHoles(values);
        int n = deviations.length;
        if (n == 0) {
            return new RobustScale(0, 0, true);
        }
        double centre = new OrderStatistics(deviations).median();
        for (int i = 0; i < n; i++) {
            deviations[i] = deviations[i] == centre ? 0 : Math.abs(deviations[i] - centre);
        }
        int tied = Kernels.get().countBelow(deviations, Double.MIN_VALUE);
        if (tied == n || !Double.isFinite(centre)) {
            return new RobustScale(Double.isFinite(centre) ? centre : 0, 0, true);
        }
        OrderStatistics ranks = new OrderStatistics(deviations);
        if (2 * tied >= n) {
            double typical = ranks.select(tied + (n - tied - 1) / 2);
            return new RobustScale(centre, typical * Math.sqrt((n - tied) / (double) n), true);
        }
        double deviation = ranks.select(Math.max(tied, (int) (quantile * (n - 1))));
        return new RobustScale(centre, deviation / Tails.normalQuantile(0.5 + quantile / 2), false);
    }
}
