package org.trimem.core.em;

import org.trimem.core.engine.Schedule;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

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

    /** Turns good rows' log-densities into those of rows that may be outliers, in place. It gives each one's probability of being good. */
    double[] mixInto(double[] terms) {
        double logGood = Math.log1p(-share);
        double logBad = Math.log(share);
        double[] trust = Vectors.filled(terms.length, 1);
        for (int i = 0; i < terms.length; i++) {
            terms[i] += logGood;
            double bad = logBad + logDensities[i];
            if (bad > Double.NEGATIVE_INFINITY) {
                trust[i] = Tails.logistic(terms[i] - bad);
                terms[i] = bad > terms[i]
                        ? bad + Tails.softplus(terms[i] - bad)
                        : terms[i] + Tails.softplus(bad - terms[i]);
            }
        }
        return trust;
    }
}
