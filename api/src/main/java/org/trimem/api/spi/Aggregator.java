package org.trimem.api.spi;

import java.util.Map;

/** Reduces the rows' gradients in one coordinate to one number, in a way that a few bad rows cannot steer. */
@FunctionalInterface
public interface Aggregator extends Plugin {
    /**
     * The typical value.
     *
     * @param values at least one, in row order, never NaN but perhaps infinite; scratch space that may be overwritten
     * @param tolerated how many of them may be garbage: k = ⌊trim · n⌋, under half of them
     */
    double aggregate(double[] values, int tolerated);

    /** This aggregator with those settings of its {@link #options()}, to be read with {@link Option#valueIn}. */
    default Aggregator configure(Map<String, String> settings) {
        return this;
    }
}
