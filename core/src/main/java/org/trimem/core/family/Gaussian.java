package org.trimem.core.family;

import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.api.spi.SurvivalFamily;
import org.trimem.numerics.Tails;

/** y = η + σ·noise. Unless it is censored, the fit treats it in closed form, and in standard units. */
public final class Gaussian implements SurvivalFamily {
    /** For the service loader. */
    public Gaussian() {}

    @Override
    public String name() {
        return "gaussian";
    }

    @Override
    public String summary() {
        return "Any number: the linear predictor plus normal noise";
    }

    @Override
    public List<String> shapeNames() {
        return List.of(Parameters.SIGMA);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return Tails.logNormal(y - eta, shape[0] * shape[0]);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return eta;
    }

    @Override
    public double logSurvival(double y, double eta, double[] shape) {
        return Tails.logNormalTail((y - eta) / shape[0]);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return (y - eta) / (shape[0] * shape[0]);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return 1 / (shape[0] * shape[0]);
    }
}
