package org.trimem.core.glm;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.core.em.OneComponent;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * How the rows lie about a line, with their missing cells integrated out. A row with no response has zero in each.
 *
 * @param predictor the line at each row
 * @param logDensities each response's log-density
 * @param distances its deviance: for a Gaussian, the square of its standardised residual
 * @param scores the derivative of its log-density in the linear predictor
 * @param informations minus the second derivative, or its expectation
 */
public record Residuals(
        Predictor predictor, double[] logDensities, double[] distances, double[] scores, double[] informations) {
    /** Blank ones, to be filled in. */
    public static Residuals blank(Predictor predictor) {
        int n = predictor.means().length;
        return new Residuals(predictor, new double[n], new double[n], new double[n], new double[n]);
    }

    /** The same, as an E-step takes them. */
    public Components asComponent() {
        return new OneComponent(logDensities, distances);
    }

    /** Each row's score, winsorised and about their mean; zero for a row of no weight. */
    public double[] centredScores(double[] weights) {
        double[] held = scores.clone();
        for (int i = 0; i < held.length; i++) {
            held[i] *= Math.min(1, Winsorising.LIMIT / Math.sqrt(distances[i]));
        }
        double mean = Vectors.dot(weights, held) / (Vectors.sum(weights) + Double.MIN_NORMAL);
        Arrays.setAll(held, i -> weights[i] > 0 ? held[i] - mean : 0);
        return held;
    }
}
