package org.trimem.core.em;

import org.trimem.core.engine.Schedule;
import org.trimem.numerics.OrderStatistics;

/**
 * The contamination's term in the objective. A run of EM holds its densities, and estimates its share.
 *
 * @param model the model that gave the densities
 * @param share the share of outliers, ε
 * @param logDensities each row's log-density as an outlier
 */
public record Outliers(Contamination model, double share, double[] logDensities) {
    /**
     * The term for rows with those log-densities and distances under a fit. Only the furthest share {@code trim} of them
     * may be outliers, or a tight fit to a minority could win.
     */
    public static Outliers about(
            double[] goodLogDensities, double[] distances, double[] weights, double trim, Contamination last) {
        Contamination model = last.fittedTo(distances, weights, trim);
        double nearest = new OrderStatistics(distances).exceededByAtMost(Schedule.tolerated(trim, distances.length));
        double[] logDensities = new double[distances.length];
        for (int i = 0; i < logDensities.length; i++) {
            logDensities[i] = distances[i] > nearest
                    ? model.logDensity(goodLogDensities[i], distances[i])
                    : Double.NEGATIVE_INFINITY;
        }
        return new Outliers(model, model.share(), logDensities);
    }

    Outliers withShare(double other) {
        return new Outliers(model, other, logDensities);
    }
}
