package org.trimem.core.em;

/**
 * The one weighing of bad rows. A good row's distance from its component is the square of a standard normal, and a bad
 * row's that of a wide Cauchy variable. So any model that can say how far out a row lies gets its trust in that row.
 *
 * @param share the share of the rows that is bad; with 0, every row is trusted
 * @param width the Cauchy scale, in a good row's standard deviations
 */
public record BadRows(double share, double width) {
    /**
     * What a model should cut a distance back to. It is beyond doubt, and leaves a bad row's density its digits, which come
     * from a difference.
     */
    public static final double FURTHEST = 1e10;

    /** Narrower than this, bad rows would pass for the tails of the good ones, and take those with them. */
    private static final double LEAST_WIDTH = 8;

    /** The normal density's peak over the standard Cauchy's. */
    private static final double PEAKS = Math.sqrt(2 / Math.PI);

    /** What is assumed before any row has been judged: half of what may be bad is. */
    static BadRows unknown(double trim) {
        return new BadRows(trim / 2, LEAST_WIDTH);
    }

    /** The prior odds of a bad row times its density at that distance, as a share of a good row's density at no distance. */
    double level(double distance) {
        return share / (1 - share) * PEAKS * width / (width * width + distance);
    }

    /** A bad row's term in the EM step for the squared width. */
    double pull(double distance) {
        return 2 * width * width / (1 + width * width / distance);
    }

    /**
     * The M-step. Half a row is added, so that the first bad row finds the share open.
     *
     * @param bad the weight of the bad rows
     * @param pulls the sum of their {@link #pull}s, so weighted
     * @param total the weight of all the rows
     */
    static BadRows estimate(double bad, double pulls, double total, double trim) {
        double width = Math.sqrt((pulls + LEAST_WIDTH * LEAST_WIDTH / 2) / (bad + 0.5));
        return new BadRows(Math.min(trim, (bad + 0.5) / (total + 1)), Math.max(LEAST_WIDTH, width));
    }
}
