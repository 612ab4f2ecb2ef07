package org.trimem.core.threshold;

import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** Keeps the s largest magnitudes as they are. A tie goes to the earlier column. */
public final class HardThreshold implements ThresholdPolicy {
    /** For the service loader. */
    public HardThreshold() {}

    @Override
    public String name() {
        return "hard";
    }

    @Override
    public String summary() {
        return "Keep the largest entries as they are";
    }

    @Override
    public double[] apply(double[] magnitudes, int sparsity) {
        // After the engine's shortcuts, it is usual that no more than the wanted columns are left.
        if (magnitudes.length - Kernels.get().countBelow(magnitudes, Double.MIN_VALUE) <= sparsity) {
            return magnitudes;
        }
        double[] kept = new double[magnitudes.length];
        for (int j : Vectors.largest(magnitudes, sparsity)) {
            kept[j] = magnitudes[j];
        }
        return kept;
    }

    @Override
    public double cutoff(double[] knownMagnitudes, int sparsity) {
        int known = knownMagnitudes.length;
        return sparsity == 0 || known < sparsity ? 0 : new OrderStatistics(knownMagnitudes).select(known - sparsity);
    }
}
