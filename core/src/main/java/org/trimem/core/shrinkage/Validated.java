package org.trimem.core.shrinkage;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * A line, with what the same method predicts for rows that it has not seen.
 *
 * @param coefficients one for each column of the pool
 * @param heldOut each row's linear predictor, from the fit without its fold
 */
public record Validated(double[] coefficients, double intercept, double[] heldOut) {
    /** The weighted mean of some lines. */
    static Validated mean(List<Validated> lines, double[] shares) {
        double[] coefficients = new double[lines.get(0).coefficients.length];
        double[] heldOut = new double[lines.get(0).heldOut.length];
        double intercept = 0;
        for (int m = 0; m < shares.length; m++) {
            Vectors.addScaled(coefficients, shares[m], lines.get(m).coefficients);
            Vectors.addScaled(heldOut, shares[m], lines.get(m).heldOut);
            intercept += shares[m] * lines.get(m).intercept;
        }
        return new Validated(coefficients, intercept, heldOut);
    }

    /** The positions of the columns that it uses. */
    public int[] support() {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
    }
}
