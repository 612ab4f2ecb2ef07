package org.trimem.core.threshold;

import java.util.Arrays;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.numerics.OrderStatistics;

/**
 * Shrinks every magnitude by the largest one that is dropped, so that at most s remain. That one may be in any column,
 * so this policy has no cutoff to offer.
 */
public final class SoftThreshold implements ThresholdPolicy {
    /** For the service loader. */
    public SoftThreshold() {}

    @Override
    public String name() {
        return "soft";
    }

    @Override
    public String summary() {
        return "Keep the largest entries, shrunk by the first magnitude that is dropped";
    }

    @Override
    public double[] apply(double[] magnitudes, int sparsity) {
        if (sparsity >= magnitudes.length) {
            return magnitudes;
        }
        double shrinkage = new OrderStatistics(magnitudes).exceededByAtMost(sparsity);
        return Arrays.stream(magnitudes)
                .map(magnitude -> Math.max(0, magnitude - shrinkage))
                .toArray();
    }
}
