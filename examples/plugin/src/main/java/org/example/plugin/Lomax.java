package org.example.plugin;

import java.util.List;
import org.trimem.api.spi.SurvivalFamily;

/** An exponential time with the mean exp(η), whose rate differs between rows by more than the columns say. */
public final class Lomax implements SurvivalFamily {
    @Override
    public String name() {
        return "lomax";
    }

    @Override
    public String summary() {
        return "Times with a long tail";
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
        return Math.log((shape[0] + 1) / (shape[0] * Math.exp(eta) + y)) + logSurvival(y, eta, shape);
    }

    @Override
    public double logSurvival(double y, double eta, double[] shape) {
        return -(shape[0] + 1) * Math.log1p(y * Math.exp(-eta) / shape[0]);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }
}
