package org.trimem.numerics.regression;

import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * One regression on a few columns in hand.
 *
 * @param coefficients one for each of those columns; zero if it is not used
 * @param intercept the intercept
 * @param variance the noise variance
 */
public record Line(double[] coefficients, double intercept, double variance) {
    /** The floor of a variance in standard units, so that an exact fit has a finite likelihood. */
    public static final double LEAST_VARIANCE = 1e-12;

    /** The positions of the columns that it uses. */
    public int[] used() {
        return IntStream.range(0, coefficients.length)
                .filter(p -> coefficients[p] != 0)
                .toArray();
    }

    /** This line among more columns, of which its own stand at those positions. */
    public Line spread(int[] positions, int size) {
        double[] spread = new double[size];
        for (int p = 0; p < positions.length; p++) {
            spread[positions[p]] = coefficients[p];
        }
        return new Line(spread, intercept, variance);
    }

    /** This line with another noise variance. */
    public Line withVariance(double other) {
        return new Line(coefficients, intercept, other);
    }

    /** Each row's expected response. */
    public double[] predict(Filled x) {
        double[] predicted = Vectors.filled(x.rows(), intercept);
        for (int p = 0; p < coefficients.length; p++) {
            if (coefficients[p] != 0) {
                Vectors.addScaled(predicted, coefficients[p], x.columns()[p]);
            }
        }
        return predicted;
    }
}
