package org.trimem.core.regression;

import java.util.stream.IntStream;

/**
 * How the rows lie about a line, with their holes integrated out. A row with no response has zero in each.
 *
 * @param predictor the line at each row
 * @param logDensities each response's log-density
 * @param distances its deviance: for a Gaussian, the square of its standardised residual
 * @param scores the derivative of its log-density in the linear predictor
 * @param informations minus the second derivative, or its expectation
 */
record Residuals(
        Predictor predictor, double[] logDensities, double[] distances, double[] scores, double[] informations) {
    /** Blank ones, to be filled in. */
    static Residuals blank(Predictor predictor) {
        int n = predictor.means().length;
        return new Residuals(predictor, new double[n], new double[n], new double[n], new double[n]);
    }

    /** The signed roots of the deviances, which are about standard normal. */
    double[] standardised() {
        return IntStream.range(0, scores.length)
                .mapToDouble(i -> Math.copySign(Math.sqrt(distances[i]), scores[i]))
                .toArray();
    }
}
