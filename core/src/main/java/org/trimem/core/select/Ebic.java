package org.trimem.core.select;

/** The penalties of the extended BIC (Chen and Chen, 2008), on the scale of −2 log-likelihood. */
public final class Ebic {
    private Ebic() {}

    /** The penalty for that many values, estimated from rows of that weight. */
    public static double ofValues(double values, double rows) {
        return values * Math.log(Math.max(rows, Math.E));
    }

    /** The penalty for a column: that of its values, and 2 log d for naming it among d. */
    public static double ofColumn(double values, double rows, int columns) {
        return ofValues(values, rows) + 2 * Math.log(Math.max(1, columns));
    }
}
