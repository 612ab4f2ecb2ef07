package org.trimem.core.regression;

import org.trimem.numerics.Vectors;

/**
 * A line's linear predictor at each row, which is normal where the row has holes.
 *
 * @param means its expectation, with the offset
 * @param blurs its variance; empty if no row has a hole
 */
record Predictor(double[] means, double[] blurs) {
    static Predictor of(Line line, Filled x, double[] offsets) {
        double[] means = line.predict(x);
        Vectors.addScaled(means, 1, offsets);
        return new Predictor(means, x.hasHoles() ? x.blur(line.coefficients()) : new double[0]);
    }

    boolean isBlurred() {
        return blurs.length > 0;
    }

    double blur(int row) {
        return blurs.length == 0 ? 0 : blurs[row];
    }

    /** With those further variances. */
    Predictor widened(double[] variances) {
        double[] sums = variances.clone();
        Vectors.addScaled(sums, 1, blurs);
        return new Predictor(means, sums);
    }
}
