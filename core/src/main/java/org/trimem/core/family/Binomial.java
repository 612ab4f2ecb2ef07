package org.trimem.core.family;

import org.trimem.api.spi.Family;
import org.trimem.numerics.Tails;

/** A response of 0 or 1, with the logit link. */
public final class Binomial implements Family {
    /** For the service loader. */
    public Binomial() {}

    @Override
    public String name() {
        return "binomial";
    }

    @Override
    public String summary() {
        return "Yes or no, as 0 and 1 or as two words; the linear predictor is the log-odds";
    }

    @Override
    public boolean accepts(double y) {
        return y == 0 || y == 1;
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return -Tails.softplus(y == 1 ? -eta : eta);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Tails.logistic(eta);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return y == 1 ? Tails.logistic(-eta) : -Tails.logistic(eta);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        double rarer = Tails.logistic(-Math.abs(eta));
        return rarer * (1 - rarer);
    }
}
