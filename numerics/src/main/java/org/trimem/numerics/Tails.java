package org.trimem.numerics;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Densities and tail probabilities, as logarithms so that the wildest row still has a finite score. */
public final class Tails {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);
    /** Counts are mostly small, and a fit asks for each one's factorial at every step. */
    private static final double[] LOG_FACTORIALS =
            IntStream.range(0, 1024).mapToDouble(n -> LogGamma.value(n + 1)).toArray();

    /** Under this, a probability is about to underflow, and the leading term of its expansion is close enough. */
    private static final double TINY = 1e-290;

    private Tails() {}

    /** The logarithm of the normal density at that distance from the mean. */
    public static double logNormal(double residual, double variance) {
        return -0.5 * (LOG_TWO_PI + Math.log(variance) + residual * residual / variance);
    }

    /** log P(χ² ≥ x); finite for any x, and 0 with no degree of freedom. */
    public static double logChiSquared(double x, int degrees) {
        if (degrees == 0 || x <= 0) {
            return 0;
        }
        double a = degrees / 2.0;
        double half = (x < Double.MAX_VALUE ? x : Double.MAX_VALUE) / 2;
        double tail = degrees == 1 ? Erfc.value(Math.sqrt(half)) : RegularizedGamma.Q.value(a, half);
        return tail > TINY ? Math.log(tail) : a * Math.log(half) - half - LogGamma.value(a) - Math.log(half - a + 1);
    }

    /** log P(Z ≥ z) for a standard normal Z. */
    public static double logNormalTail(double z) {
        double logBeyond = logChiSquared(z * z, 1) - Math.log(2);
        return z >= 0 ? logBeyond : Math.log1p(-Math.exp(logBeyond));
    }

    /** P(F ≥ ratio) for Fisher's F with those degrees of freedom. */
    public static double fisher(double ratio, double above, double below) {
        return RegularizedBeta.value(below / (below + above * ratio), below / 2, above / 2);
    }

    /** The hyperbolic tangent, to an absolute error of 1e-16 and several times faster than {@link Math#tanh}. */
    public static double tanh(double x) {
        return Math.abs(x) > 20 ? Math.signum(x) : 1 - 2 / (Math.exp(2 * x) + 1);
    }

    /** The value under which a standard normal variable falls with that probability. */
    public static double normalQuantile(double probability) {
        return -Math.sqrt(2) * InverseErfc.value(2 * probability);
    }

    /** The logarithm of the beta function, which stays accurate where one argument is huge. */
    public static double logBeta(double a, double b) {
        return LogBeta.value(a, b);
    }

    /** The logarithm of the gamma function, of a positive number. */
    public static double logGamma(double x) {
        return LogGamma.value(x);
    }

    /** log(1 + x) to a few units in the last place (Goldberg, 1991). {@link Math#log1p} is a native call, and several times slower. */
    public static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : x > 1 ? Math.log(sum) : Math.log(sum) * (x / (sum - 1));
    }

    /** log(1 + eˣ), with no overflow. */
    public static double softplus(double x) {
        return Math.max(x, 0) + log1p(Math.exp(-Math.abs(x)));
    }

    /** 1 / (1 + e⁻ˣ). */
    public static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** log x!, for any x from 0. */
    public static double logFactorial(double x) {
        int whole = (int) x;
        return whole == x && whole >= 0 && whole < LOG_FACTORIALS.length
                ? LOG_FACTORIALS[whole]
                : LogGamma.value(x + 1);
    }
}
