package org.trimem.core.glm;

import org.trimem.api.spi.Components;
import org.trimem.core.em.OneComponent;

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
}
