package org.trimem.core.family;

import org.trimem.api.spi.Family;
import org.trimem.core.plugin.Replaceable;

/**
 * One of several classes, which count as 0, 1, 2 and so on. The fit gives each class a linear predictor of its own. Given only one,
 * as here, it is the log-odds of all the later classes against the first.
 */
public final class Multinomial implements Family, Replaceable {
    private static final Binomial FIRST_OR_LATER = new Binomial();

    /** For the service loader. */
    public Multinomial() {}

    @Override
    public String name() {
        return "multinomial";
    }

    @Override
    public String summary() {
        return "One of three classes or more, as words or codes; each class has a linear predictor";
    }

    @Override
    public boolean accepts(double y) {
        return y >= 0 && y == Math.rint(y);
    }

    @Override
    public double logDensity(double y, double eta, double[] shape) {
        return FIRST_OR_LATER.logDensity(Math.signum(y), eta, shape);
    }

    @Override
    public double mean(double eta, double[] shape) {
        return FIRST_OR_LATER.mean(eta, shape);
    }
}
