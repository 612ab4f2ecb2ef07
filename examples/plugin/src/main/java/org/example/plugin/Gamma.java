package org.example.plugin;

import java.util.List;
import org.trimem.api.spi.Family;

/** A positive response with the mean exp(η), whose standard deviation is that over √shape. */
public final class Gamma implements Family {
    @Override
    public String name() {
        return "gamma";
    }

    @Override
    public String summary() {
        return "Positive amounts whose spread grows with their mean";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("shape");
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double k = shape[0];
        return k * (Math.log(k * y) - eta - y * Math.exp(-eta)) - Math.log(y) - logGamma(k);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }

    /** Stirling's series, which has eight digits from 20 on. */
    private static double logGamma(double x) {
        return x < 20
                ? logGamma(x + 1) - Math.log(x)
                : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + (1 - 1 / (30 * x * x)) / (12 * x);
    }
}
