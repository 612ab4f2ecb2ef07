package org.trimem.core.family;

import java.util.List;
import org.trimem.api.spi.Family;
import org.trimem.core.plugin.Replaceable;
import org.trimem.numerics.Tails;

/** A Poisson count, or else a zero whatever the columns say (Lambert, 1992). The shape value is the odds on the count. */
public final class ZeroInflatedPoisson implements Family, Replaceable {
    private static final Poisson POISSON = new Poisson();

    /** For the service loader. */
    public ZeroInflatedPoisson() {}

    @Override
    public String name() {
        return "zero-inflated-poisson";
    }

    @Override
    public String summary() {
        return "Counts with a share of extra zeros; the linear predictor is the logarithm of the others' mean";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("zeros");
    }

    /** The share of extra zeros. */
    @Override
    public double reported(int which, double value) {
        return 1 / (1 + value);
    }

    @Override
    public boolean accepts(double y) {
        return POISSON.accepts(y);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double counted = Math.log(shape[0]) + POISSON.logDensity(y, eta, shape);
        return (y == 0 ? Tails.softplus(counted) : counted) - Math.log1p(shape[0]);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta) * shape[0] / (1 + shape[0]);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return y - counted(y, eta, shape) * Math.exp(eta);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        double counted = counted(y, eta, shape);
        return counted * Math.exp(eta) * (1 - (1 - counted) * Math.exp(eta));
    }

    /** The probability that a response is the Poisson's. */
    private static double counted(double y, double eta, double[] shape) {
        return y > 0 ? 1 : Tails.logistic(Math.log(shape[0]) - Math.exp(eta));
    }
}
