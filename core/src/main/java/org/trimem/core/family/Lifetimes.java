package org.trimem.core.family;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.SurvivalFamily;

/**
 * A family, as a response that may be censored has it.
 *
 * @param family that family
 * @param censored whether the event is only known to come after the response. Its likelihood is then the survival function
 */
public record Lifetimes(SurvivalFamily family, boolean censored) implements Family {
    /** Bisections that leave a median ten digits. */
    private static final int HALVINGS = 40;

    @Override
    public String name() {
        return family.name();
    }

    @Override
    public List<String> shapeNames() {
        return family.shapeNames();
    }

    @Override
    public double reported(int which, double value) {
        return family.reported(which, value);
    }

    @Override
    public boolean accepts(double y) {
        return family.accepts(y);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return family.mean(eta, shape);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return censored ? family.logSurvival(y, eta, shape) : family.logDensity(y, eta, shape);
    }

    @Override
    public double score(double y, double eta, double[] shape) {
        return censored ? Family.super.score(y, eta, shape) : family.score(y, eta, shape);
    }

    @Override
    public double information(double y, double eta, double[] shape) {
        return censored ? Family.super.information(y, eta, shape) : family.information(y, eta, shape);
    }

    /** The time that half outlast. It is sought on a scale that is logarithmic on either side of zero, and spans all doubles. */
    public double median(double eta, double[] shape) {
        double high = Math.log(Double.MAX_VALUE);
        double low = -high;
        boolean positive = mostOutlast(0, eta, shape);
        DoubleUnaryOperator time = log -> positive ? Math.exp(log) : -Math.exp(-log);
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (mostOutlast(time.applyAsDouble(middle), eta, shape)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return time.applyAsDouble((low + high) / 2);
    }

    private boolean mostOutlast(double time, double eta, double[] shape) {
        return (time <= 0 && !family.accepts(time)) || family.logSurvival(time, eta, shape) > -Math.log(2);
    }
}
