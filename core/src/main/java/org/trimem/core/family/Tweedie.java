package org.trimem.core.family;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.trimem.api.spi.Family;
import org.trimem.core.plugin.Replaceable;
import org.trimem.numerics.Tails;

/**
 * A Poisson number of gamma amounts, with the logarithmic link: zero, or else positive. The shape values are the inverse of the
 * dispersion, and the shape of one amount. Its information is the expected one.
 */
public final class Tweedie implements Family, Replaceable {
    /** A term under this share of the largest ends the series. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Twenty terms on a side reach that, unless rounding has swamped them. */
    private static final int MOST_TERMS = 50;

    /** For the service loader. */
    public Tweedie() {}

    @Override
    public String name() {
        return "tweedie";
    }

    @Override
    public String summary() {
        return "Amounts with a mass at zero, whose variance is dispersion × mean^power; the linear predictor is the logarithm of the mean";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("dispersion", "power");
    }

    @Override
    public double reported(int which, double value) {
        return which == 0 ? 1 / value : 1 + excess(value);
    }

    /** The power less 1, from the shape of one amount. */
    private static double excess(double gamma) {
        return 1 / (1 + gamma);
    }

    @Override
    public boolean accepts(double y) {
        return y >= 0;
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double excess = excess(shape[1]);
        double logCount = Math.log(shape[0] / (1 - excess)) + (1 - excess) * eta;
        if (y == 0) {
            return -Math.exp(logCount);
        }
        double logSize = Math.log(y * shape[0] / excess) - excess * eta;
        return logSeries(logCount + shape[1] * logSize, shape[1])
                - Math.exp(logCount)
                - Math.exp(logSize)
                - Math.log(y);
    }

    /**
     * log Σ zʲ / (j! · Γ(j·gamma)) over the numbers of amounts, summed outwards from the largest term (Dunn and Smyth, 2005). The
     * terms follow a bell, so where that is wide, one for each standard deviation gives the same sum.
     */
    private static double logSeries(double logZ, double gamma) {
        double peak = Math.max(1, Math.rint(Math.exp((logZ - gamma * Math.log(gamma)) / (1 + gamma))));
        double stride = Math.max(1, Math.floor(Math.sqrt(peak / (1 + gamma))));
        DoubleUnaryOperator logTerm = j -> j * logZ - Tails.logFactorial(j) - Tails.logGamma(j * gamma);
        double top = logTerm.applyAsDouble(peak);
        double sum = 1;
        for (int side = -1; side <= 1; side += 2) {
            double term = 1;
            for (int step = 1; step <= MOST_TERMS && term > NEGLIGIBLE && peak + side * step * stride >= 1; step++) {
                term = Math.exp(logTerm.applyAsDouble(peak + side * step * stride) - top);
                sum += term;
            }
        }
        return top + Math.log(sum * stride);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return shape[0] * (y - Math.exp(eta)) * Math.exp(-excess(shape[1]) * eta);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return shape[0] * Math.exp((1 - excess(shape[1])) * eta);
    }
}
