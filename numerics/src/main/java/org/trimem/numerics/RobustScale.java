package org.trimem.numerics;

/**
 * A centre and a scale that a share of wild values cannot move far.
 *
 * @param centre the median
 * @param scale the standard deviation, were the values normal; zero only if all are equal
 * @param tied whether most values are one and the same, as in a dummy or a floored measurement
 */
public record RobustScale(double centre, double scale, boolean tied) {
    /** The median and the median absolute deviation. Missing cells are passed over; with no value, all is zero. */
    public static RobustScale of(double[] values) {
        return of(values, 0.5);
    }

    /**
     * The median, and a scale from that quantile of the absolute deviations. Tied values take theirs from the median
     * deviation that is not zero instead, which gives a dummy its root mean square.
     */
    public static RobustScale of(double[] values, double quantile) {
        double[] seen = Vectors.seen(values);
        return seen.length == 0
                ? new RobustScale(0, 0, true)
                : about(new OrderStatistics(seen).median(), seen, quantile);
    }

    /** The same, of values without missing cells whose median is known. */
    public static RobustScale about(double centre, double[] seen, double quantile) {
        int n = seen.length;
        int tied = Vectors.count(seen, centre);
        if (tied == n || !Double.isFinite(centre)) {
            return new RobustScale(Double.isFinite(centre) ? centre : 0, 0, true);
        }
        if (2 * tied >= n) {
            return tiedAt(centre, Vectors.otherThan(seen, centre), n);
        }
        double deviation = deviations(seen, centre).select(Math.max(tied, (int) (quantile * (n - 1))));
        return new RobustScale(centre, deviation / Tails.normalQuantile(0.5 + quantile / 2), false);
    }

    /** Whether they are {@linkplain #tied() tied}, at half the cost. */
    public static boolean isTied(double[] values) {
        double[] seen = Vectors.seen(values);
        return seen.length == 0 || 2 * Vectors.count(seen, new OrderStatistics(seen).median()) >= seen.length;
    }

    /** That of so many values, of which all but those others are the centre. */
    public static RobustScale tiedAt(double centre, double[] others, int count) {
        return new RobustScale(
                centre,
                others.length == 0
                        ? 0
                        : deviations(others, centre).quantile(0.5) * Math.sqrt(others.length / (double) count),
                true);
    }

    private static OrderStatistics deviations(double[] values, double centre) {
        double[] deviations = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            deviations[i] = Math.abs(values[i] - centre);
        }
        return new OrderStatistics(deviations);
    }
}
