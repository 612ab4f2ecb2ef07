package org.trimem.core.em;

import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * The two-groups model of how far rows lie from a fit (Efron, 2008). A good row's distance is the square of a standard
 * normal variable, and an outlier's that of a much wider Cauchy one. Its posterior is the verdict on a row.
 *
 * @param share the share of outliers, ε
 * @param width the Cauchy scale, in a good row's standard deviations
 */
public record Contamination(double share, double width) {
    /** Distances are cut back to this, which is beyond doubt and leaves sums with them their digits. */
    public static final double FURTHEST = 1e10;

    /** Narrower outliers would pass for the tails of the good rows, and take those with them. */
    private static final double LEAST_WIDTH = 8;

    /** The standard Cauchy density's peak over the standard normal's. */
    private static final double PEAKS = Math.sqrt(2 / Math.PI);

    /** A share that moves by less than this part of itself moves the boundary by under a fiftieth of a deviation. */
    private static final double SETTLED = 0.05;

    /** The share settles in about five steps. */
    private static final int MOST_STEPS = 20;

    /** What is assumed before any row has been judged: half of what may be bad is. */
    public static Contamination unknown(double trim) {
        return ofShare(trim / 2);
    }

    /** That share of outliers, of the least width. */
    public static Contamination ofShare(double share) {
        return new Contamination(share, LEAST_WIDTH);
    }

    /** The verdict on some weighted distances: the one past which a row is more likely an outlier than not. */
    public static double boundary(double[] distances, double[] weights, double trim) {
        return unknown(trim).fittedTo(distances, weights, trim).boundary();
    }

    /** A boundary among some values, moved if need be so that from {@code fewest} to {@code most} of them exceed it. */
    public static double limit(double[] values, double boundary, int fewest, int most) {
        OrderStatistics ranks = new OrderStatistics(values);
        return Math.max(
                ranks.exceededByAtMost(most),
                fewest > 0 ? Math.min(boundary, ranks.exceededByAtMost(fewest)) : boundary);
    }

    /** Whether a group at those distances is one of outliers: whether its median row is, before any other has been judged. */
    public static boolean areOutliers(double[] distances, double trim) {
        return distances.length > 0
                && new OrderStatistics(distances).median() > unknown(trim).boundary();
    }

    /** The estimate from weighted distances, by EM from this one. The share is at most {@code trim}. */
    public Contamination fittedTo(double[] distances, double[] weights, double trim) {
        Contamination last = this;
        for (int step = 0; step < MOST_STEPS && last.share > 0; step++) {
            Contamination next = last.step(distances, weights, trim);
            if (Math.abs(next.share - last.share) < SETTLED * last.share) {
                return next;
            }
            last = next;
        }
        return last;
    }

    /** Half a row is added to the outliers, so that the first one finds the share open. */
    private Contamination step(double[] distances, double[] weights, double trim) {
        double outliers = 0.5;
        double squares = LEAST_WIDTH * LEAST_WIDTH / 2;
        for (int i = 0; i < distances.length; i++) {
            double distance = Math.min(FURTHEST, distances[i]);
            double weight = weights[i] * posterior(distance);
            outliers += weight;
            squares += weight * 2 * width * width * distance / (width * width + distance);
        }
        return new Contamination(
                Math.min(trim, outliers / (Vectors.sum(weights) + 1)),
                Math.max(LEAST_WIDTH, Math.sqrt(squares / outliers)));
    }

    /** The probability that a row at that distance is an outlier. */
    public double posterior(double distance) {
        double outlier = share * fall(distance);
        return outlier / (outlier + (1 - share) * Math.exp(-distance / 2));
    }

    /** The distance past which a row is more likely an outlier than not. */
    public double boundary() {
        double distance = 0;
        // The Cauchy density hardly falls up to there, so each step gains a digit.
        for (int step = 0; step < MOST_STEPS && distance < FURTHEST; step++) {
            distance = 2 * Math.log((1 - share) / (share * fall(distance)));
        }
        return distance;
    }

    /**
     * An outlier's log-density at a row to which the fit gives that log-density and that distance: the same peak, with the
     * normal fall replaced by the Cauchy one.
     */
    public double logDensity(double goodLogDensity, double distance) {
        return distance < FURTHEST
                ? goodLogDensity + distance / 2 + Math.log(fall(distance))
                : Math.log(fall(FURTHEST));
    }

    /** An outlier's density at that distance, as a share of a good row's at no distance. */
    private double fall(double distance) {
        return PEAKS * width / (width * width + distance);
    }
}
