package org.trimem.core.threshold;

import org.trimem.api.spi.ThresholdPolicy;

/** Keeps every column. */
public final class NoThreshold implements ThresholdPolicy {
    /** For the service loader. */
    public NoThreshold() {}

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String summary() {
        return "Keep every column";
    }

    @Override
    public double[] apply(double[] magnitudes, int sparsity) {
        return magnitudes;
    }
}
