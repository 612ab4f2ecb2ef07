package org.trimem.numerics.regression;

import java.util.Arrays;

/** The broad component that absorbs bad rows of a regression: a Cauchy response, whatever the covariates. */
public final class Background {
    /** In the response's standard units: wider than even the model with no column. */
    private static final double SCALE = 2;
    /** The textbook constant at which Cauchy weights keep 95% efficiency. */
    private static final double CAUCHY = 2.385;

    private Background() {}

    /** The logarithm of each response's density. */
    public static double[] logDensities(double[] y) {
        return Arrays.stream(y)
                .map(value -> Math.log(SCALE / Math.PI / (SCALE * SCALE + value * value)))
                .toArray();
    }

    /** Its share of the rows, given how many it holds. Half a row is added, so that the first bad row finds it open. */
    public static double share(double badRows, int rows, double trim) {
        return Math.min(trim, (badRows + 0.5) / (rows + 1));
    }

    /** A weight that fades with a standardised residual but never reaches zero, for use before any fit is trusted. */
    public static double gentleWeight(double residual) {
        return 1 / (1 + residual * residual / (CAUCHY * CAUCHY));
    }
}
