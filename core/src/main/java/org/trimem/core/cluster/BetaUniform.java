package org.trimem.core.cluster;

import org.trimem.numerics.Tails;

/**
 * Empirical Bayes for many tests: their p-values as a mixture of a uniform and a Beta(shape, 1) distribution (Pounds and Morris, 2003).
 *
 * @param share that of the Beta distribution, under 1
 * @param shape its shape, at most 1
 */
record BetaUniform(double share, double shape) {
    /** Effects that stand out settle in a few steps. The likelihood of those that do not is flat. */
    private static final int STEPS = 50;

    /** By EM, from the logarithms of p-values. One test with nothing to find is added, so that no share rules that out. */
    static BetaUniform fit(double[] logTails) {
        BetaUniform fit = new BetaUniform(0.5, 0.5);
        for (int step = 0; step < STEPS; step++) {
            double count = Double.MIN_NORMAL;
            double surprise = Double.MIN_NORMAL;
            for (double logTail : logTails) {
                double posterior = Tails.logistic(fit.logOdds(logTail));
                count += posterior;
                surprise -= posterior * logTail;
            }
            fit = new BetaUniform(count / (logTails.length + 1), Math.min(1, count / surprise));
        }
        return fit;
    }

    private double logOdds(double logTail) {
        return Math.log(share * shape / (1 - share)) + (shape - 1) * logTail;
    }

    /**
     * The probability that a test has found something. As much of the density as is flat counts as null, since a p-value near 1 cannot
     * tell a faint effect from none.
     */
    double probability(double logTail) {
        return -Math.expm1(Tails.softplus(logOdds(0)) - Tails.softplus(logOdds(logTail)));
    }
}
