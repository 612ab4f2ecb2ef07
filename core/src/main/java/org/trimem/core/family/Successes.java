package org.trimem.core.family;

import org.trimem.api.spi.Family;
import org.trimem.numerics.Tails;

/**
 * The binomial family, as a row that counts successes has it.
 *
 * @param trials the row's total
 */
public record Successes(double trials) implements Family {
    private static final Binomial ONE_TRIAL = new Binomial();

    @Override
    public boolean accepts(double y) {
        return y >= 0 && y <= trials && y == Math.rint(y);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return Tails.logFactorial(trials)
                - Tails.logFactorial(y)
                - Tails.logFactorial(trials - y)
                - y * Tails.softplus(-eta)
                - (trials - y) * Tails.softplus(eta);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return trials * ONE_TRIAL.mean(eta, shape);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return y - mean(eta, shape);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return trials * ONE_TRIAL.information(y, eta, shape);
    }
}
