package org.trimem.core.family;

import java.util.List;
import org.trimem.api.spi.Family;
import org.trimem.numerics.Tails;

/** An overdispersed count, with the logarithmic link. Its information is the expected one, as in R's glm.nb. */
public final class NegativeBinomial implements Family {
    /** For the service loader. */
    public NegativeBinomial() {}

    @Override
    public String name() {
        return "negative-binomial";
    }

    @Override
    public String summary() {
        return "Counts whose variance is mean + mean² / theta; the linear predictor is the logarithm of the mean";
    }

    @Override
    public List<String> shapeNames() {
        return List.of("theta");
    }

    @Override
    public boolean accepts(double y) {
        return y >= 0 && y == Math.rint(y);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        double theta = shape[0];
        double logOdds = eta - Math.log(theta);
        return y * logOdds - (y + theta) * Tails.softplus(logOdds) - Math.log(y + theta) - Tails.logBeta(theta, y + 1);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return Math.exp(eta);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return y - (y + shape[0]) * Tails.logistic(eta - Math.log(shape[0]));
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return shape[0] * Tails.logistic(eta - Math.log(shape[0]));
    }
}
