package org.trimem.core.family;

import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.api.spi.SurvivalFamily;
import org.trimem.core.plugin.Replaceable;
import org.trimem.numerics.Tails;

/** log y = η + σ·noise. */
public final class LogNormal implements SurvivalFamily, Replaceable {

    /** For the service loader. */
    public LogNormal() {}

    @Override
    public String name() {
        return "log-normal";
    }

    @Override
    public String summary() {
        return "Times or amounts whose logarithm is the linear predictor plus normal noise";
    }

    @Override
    public List<String> shapeNames() {
        return List.of(Parameters.SIGMA);
    }

    @Override
    public boolean accepts(double y) {
        return y > 0;
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double log = Math.log(y);
        return Tails.logNormal(log - eta, shape[0] * shape[0]) - log;
    }

    @Override
    public double logSurvival(double y, double eta, double[] shape) {
        return Tails.logNormalTail((Math.log(y) - eta) / shape[0]);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta + shape[0] * shape[0] / 2);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return (Math.log(y) - eta) / (shape[0] * shape[0]);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return 1 / (shape[0] * shape[0]);
    }
}
