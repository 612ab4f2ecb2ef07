package org.trimem.core.glm;

import java.util.Optional;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * Gaussian responses, in closed form: a row's variance is the noise plus the variance of its missing cells.
 *
 * @param y the responses, in standard units
 * @param offsets what is added to each one's linear predictor
 */
record NormalResponse(double[] y, double[] offsets) implements Response {
    /** The floor of σ in standard units, so that an exact fit has a finite likelihood. */
    static final double LEAST_SIGMA = 1e-6;

    /** Fixed-point steps for the noise variance when rows have variance; each gains about a digit. */
    private static final int VARIANCE_STEPS = 3;

    @Override
    public Residuals about(Predictor predictor, double[] shape) {
        Residuals about = Residuals.blank(predictor);
        double noise = shape[0] * shape[0];
        double logPeak = Tails.logNormal(0, noise);
        for (int i = 0; i < y.length; i++) {
            double residual = y[i] - predictor.means()[i];
            if (!Double.isNaN(residual)) {
                double variance = predictor.variance(i);
                double information = 1 / (noise + variance);
                about.informations()[i] = information;
                about.scores()[i] = residual * information;
                about.distances()[i] = residual * residual * information;
                about.logDensities()[i] =
                        (variance == 0 ? logPeak : Tails.logNormal(0, noise + variance)) - about.distances()[i] / 2;
            }
        }
        return about;
    }

    private double[] withoutOffsets() {
        double[] rest = y.clone();
        Vectors.addScaled(rest, -1, offsets);
        return rest;
    }

    @Override
    public Line flat(double trim) {
        RobustScale typical = RobustScale.of(withoutOffsets());
        return new Line(new double[0], typical.centre(), new double[] {Math.max(LEAST_SIGMA, typical.scale())});
    }

    /** Solves the weighted likelihood equation for σ. */
    @Override
    public double[] shape(Predictor predictor, double[] last, double[] weights, double leastSigma) {
        double variance = last[0] * last[0];
        for (int step = 0; step < (predictor.isUncertain() ? VARIANCE_STEPS : 1); step++) {
            double squares = 0;
            double count = 0;
            for (int i = 0; i < y.length; i++) {
                double clarity = predictor.variance(i) == 0 ? 1 : variance / (variance + predictor.variance(i));
                double clear = clarity * (y[i] - predictor.means()[i]);
                squares += weights[i] * clear * clear;
                count += weights[i] * clarity;
            }
            variance = count > 0 ? Math.max(LEAST_SIGMA * LEAST_SIGMA, squares / count) : variance;
        }
        return new double[] {Math.max(leastSigma, Math.sqrt(variance))};
    }

    @Override
    public double unit() {
        return 1;
    }

    /** The likelihood is its own quadratic approximation. */
    @Override
    public double reach() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double weakPrecision() {
        return 0;
    }

    /** The noise is whatever is left. */
    @Override
    public double deviance(double squares, double rows) {
        return rows * (1 + Math.log(squares / rows));
    }

    @Override
    public Optional<NoiseForm> noise(Predictor predictor, double[] weights, double trim, Repertoire repertoire) {
        return Optional.of(NoiseForm.choose(y, predictor, weights, trim, repertoire));
    }
}
