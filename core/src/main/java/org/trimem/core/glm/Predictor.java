package org.trimem.core.glm;

import org.trimem.core.impute.Filled;
import org.trimem.numerics.Vectors;

/**
 * A line's linear predictor at each row, which is normal where the row has missing cells.
 *
 * @param means its expectation, with the offset
 * @param variances its variance; empty if no row has a missing cell
 */
public record Predictor(double[] means, double[] variances) {
    public static Predictor of(Line line, Filled x, double[] offsets) {
        double[] means = line.predict(x);
        Vectors.addScaled(means, 1, offsets);
        return new Predictor(means, x.hasMissing() ? x.variance(line.coefficients()) : new double[0]);
    }

    public boolean isUncertain() {
        return variances.length > 0;
    }

    public double variance(int row) {
        return variances.length == 0 ? 0 : variances[row];
    }

    /** With those further variances. */
    public Predictor widened(double[] further) {
        double[] sums = further.clone();
        Vectors.addScaled(sums, 1, variances);
        return new Predictor(means, sums);
    }
}
