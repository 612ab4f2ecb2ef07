package org.trimem.numerics.regression;

import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/** How rows lie about a line. A row's variance is the noise plus the blur of its holes. With no response, a row fits. */
public final class Residuals {
    /** Fixed-point steps for the noise variance when rows have blur; each gains about a digit. */
    private static final int VARIANCE_STEPS = 3;

    private final Filled x;
    private final Line line;
    private final double[] values;
    private final double[] blur;
    private final double logPeak;

    /** The residuals of {@code y}, in which NaN is no response. */
    public Residuals(Filled x, double[] y, Line line) {
        this.x = x;
        this.line = line;
        values = y.clone();
        Vectors.addScaled(values, -1, line.predict(x));
        blur = x.hasHoles() ? x.blur(line.coefficients()) : new double[0];
        logPeak = Tails.logNormal(0, line.variance());
    }

    /** A row's response minus its prediction. */
    public double value(int row) {
        return values[row];
    }

    /** The variance of a good row's residual. */
    public double variance(int row) {
        return line.variance() + blur(row);
    }

    private double blur(int row) {
        return blur.length == 0 ? 0 : blur[row];
    }

    /** The share of a row's variance that is noise: its weight beside a row with no hole. */
    public double clarity(int row) {
        return blur(row) == 0 ? 1 : line.variance() / variance(row);
    }

    /** The logarithm of the response's density. */
    public double logDensity(int row) {
        double value = values[row];
        if (Double.isNaN(value)) {
            return 0;
        }
        return blur(row) == 0 ? logPeak - value * value / (2 * line.variance()) : Tails.logNormal(value, variance(row));
    }

    /** The square of the standardised residual. */
    public double squared(int row) {
        return Double.isNaN(values[row]) ? 0 : values[row] * values[row] / variance(row);
    }

    /** σ² times the derivative of a row's log-density in its linear predictor. */
    public double factor(int row) {
        return clarity(row) * values[row];
    }

    /** σ² times the derivative of each row's log-density in one coefficient. */
    public double[] gradients(int position) {
        double[] gradients = x.blurSlopes(line.coefficients(), position);
        for (int i = 0; i < gradients.length; i++) {
            double throughBlur = gradients[i] == 0 ? 0 : gradients[i] * clarity(i) * (squared(i) - 1);
            gradients[i] = factor(i) * x.columns()[position][i] + throughBlur;
        }
        return gradients;
    }

    /**
     * The noise variance that solves the weighted likelihood equation.
     *
     * @param freedom each row's weight, less any part of it that the fit has used up
     */
    public double noiseVariance(double[] weights, double[] freedom) {
        double variance = line.variance();
        for (int step = 0; step < (x.hasHoles() ? VARIANCE_STEPS : 1); step++) {
            double squares = 0;
            double count = 0;
            for (int i = 0; i < values.length; i++) {
                double clarity = blur(i) == 0 ? 1 : variance / (variance + blur(i));
                squares += weights[i] * clarity * clarity * values[i] * values[i];
                count += freedom[i] * clarity;
            }
            variance = count > 0 ? Math.max(Line.LEAST_VARIANCE, squares / count) : variance;
        }
        return variance;
    }
}
