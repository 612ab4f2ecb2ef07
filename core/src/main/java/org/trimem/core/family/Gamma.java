package org.trimem.core.family;

import java.util.List;
import org.trimem.api.spi.Family;
import org.trimem.core.plugin.Replaceable;
import org.trimem.numerics.Tails;

/** A positive amount, with the logarithmic link. Its information is the expected one, as in R's glm. */
public final class Gamma implements Family, Replaceable {

    /** For the service loader. */
    public Gamma() {}

    @Override
    public String name() {
        return "gamma";
    }

    @Override
    public String summary() {
        return "Positive amounts whose variance is mean² / shape; the linear predictor is the logarithm of the mean";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("shape");
    }

    @Override
    public boolean accepts(double y) {
        return y > 0;
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double logRatio = Math.log(shape[0] * y) - eta;
        return shape[0] * logRatio - Math.exp(logRatio) - Math.log(y) - Tails.logGamma(shape[0]);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return shape[0] * (y * Math.exp(-eta) - 1);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return shape[0];
    }
}
