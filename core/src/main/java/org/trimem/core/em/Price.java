package org.trimem.core.em;

/** What a fit pays for its size, on the scale of −2 log-likelihood. */
public final class Price {
    private Price() {}

    /** The BIC's price of that many values, estimated from rows of that weight. */
    public static double ofValues(double values, double rows) {
        return values * Math.log(Math.max(rows, Math.E));
    }

    /** The one price of a column: that of its values, and 2 log d for naming it among d (Foster and George, 1994). */
    public static double ofColumn(double values, double rows, int columns) {
        return ofValues(values, rows) + 2 * Math.log(columns);
    }
}
