package org.trimem.core.family;

import java.util.List;
import org.trimem.api.spi.SurvivalFamily;
import org.trimem.core.plugin.Replaceable;
import org.trimem.numerics.Tails;

/** A time whose hazard is a power of it. The linear predictor is the logarithm of the scale, as in R's survreg. */
public final class Weibull implements SurvivalFamily, Replaceable {

    /** For the service loader. */
    public Weibull() {}

    @Override
    public String name() {
        return "weibull";
    }

    @Override
    public String summary() {
        return "Times whose hazard is a power of the time; the linear predictor is the logarithm of their scale";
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
        double logHazard = logCumulativeHazard(y, eta, shape);
        return Math.log(shape[0] / y) + logHazard - Math.exp(logHazard);
    }

    @Override
    public double logSurvival(double y, double eta, double[] shape) {
        return -Math.exp(logCumulativeHazard(y, eta, shape));
    }

    private static double logCumulativeHazard(double y, double eta, double[] shape) {
        return shape[0] * (Math.log(y) - eta);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta + Tails.logGamma(1 + 1 / shape[0]));
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return -shape[0] * (1 + logSurvival(y, eta, shape));
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return -shape[0] * shape[0] * logSurvival(y, eta, shape);
    }
}
