package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.trimem.core.em.Contamination;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;

/**
 * The Student distribution of a relation's residuals in good rows. Skewed columns leave long-tailed residuals, and a normal
 * distribution would make outliers of their tails.
 *
 * @param scale its scale; positive
 * @param degrees its degrees of freedom; at least 1
 */
record ResidualLaw(double scale, double degrees) {
    /** From tails with no variance to nearly normal ones. The likelihood is flat between these. */
    private static final double[] DEGREES = {1, 2, 3, 5, 8, 15, 30};

    /** The scale comes from this quantile of the residuals' sizes, as the columns' own scales do. */
    private static final double QUANTILE = 0.75;

    /** A scale from a quantile is as precise as a standard deviation from about this share of the rows. */
    private static final double EFFICIENCY = 0.5;

    /** In standard units: a total that is off by its rounding breaks no relation. */
    private static final double LEAST_SCALE = 0.01;

    /** While the tails are chosen, a few gross residuals may be outliers, so that they do not pass for a tail. */
    private static final Contamination GROSS = Contamination.ofShare(0.01);

    /** The likeliest for a new row, from at least one residual of a regression that estimated that many values on them. */
    static ResidualLaw of(double[] residuals, int values) {
        double quantile = quantile(residuals);
        double rough = roughScale(residuals);
        ResidualLaw likeliest = DoubleStream.of(DEGREES)
                .mapToObj(degrees -> withQuantile(quantile, degrees))
                .max(Comparator.comparingDouble(law -> law.logLikelihood(residuals, rough)))
                .orElseThrow();
        double free = Math.max(1, residuals.length - values);
        return new ResidualLaw(
                likeliest.scale * residuals.length / free,
                Math.max(1, 1 / (1 / likeliest.degrees + 1 / (EFFICIENCY * free))));
    }

    /** The standard deviation of at least one residual, were the good ones normal. */
    static double roughScale(double[] residuals) {
        return Math.max(LEAST_SCALE, quantile(residuals) / Tails.normalQuantile((1 + QUANTILE) / 2));
    }

    private static double quantile(double[] residuals) {
        return new OrderStatistics(Arrays.stream(residuals).map(Math::abs).toArray()).quantile(QUANTILE);
    }

    /** The inverse of {@link #distance} gives the standard Student's quantile. */
    private static ResidualLaw withQuantile(double quantile, double degrees) {
        double z = Tails.normalQuantile((1 + QUANTILE) / 2);
        double t = Math.sqrt(degrees * Math.expm1(z * z / (degrees - 0.5)));
        return new ResidualLaw(Math.max(LEAST_SCALE, quantile / t), degrees);
    }

    private double logLikelihood(double[] residuals, double rough) {
        double peak = (1 - GROSS.share()) * Math.exp(-Tails.logBeta(degrees / 2, 0.5)) / Math.sqrt(degrees) / scale;
        return Arrays.stream(residuals)
                .map(residual -> {
                    double good = peak * Math.exp(-(degrees + 1) / 2 * fall(residual));
                    double gross =
                            GROSS.logDensity(Tails.logNormal(residual, rough * rough), Math.pow(residual / rough, 2));
                    return Math.log(good + GROSS.share() * Math.exp(gross));
                })
                .sum();
    }

    private double fall(double residual) {
        return Math.log1p(Math.pow(residual / scale, 2) / degrees);
    }

    /** The square of the normal variable that is as rare as a residual, by Wallace's (1959) bound; 0 for a missing one. */
    double distance(double residual) {
        return Double.isNaN(residual) ? 0 : (degrees - 0.5) * fall(residual);
    }
}
