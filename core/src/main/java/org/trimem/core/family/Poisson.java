package org.trimem.core.family;

import org.trimem.api.spi.Family;
import org.trimem.numerics.Tails;

/** A count, with the logarithmic link. */
public final class Poisson implements Family {
    /** For the service loader. */
    public Poisson() {}

    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public String summary() {
        return "Counts whose variance is their mean; the linear predictor is its logarithm";
    }

    @Override
    public boolean accepts(double y) {
        return y >= 0 && y == Math.rint(y);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return y * eta - Math.exp(eta) - Tails.logFactorial(y);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return y - Math.exp(eta);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return Math.exp(eta);
    }
}
