package org.trimem.aggregators;

import org.trimem.api.spi.BoundedAggregator;
import org.trimem.numerics.Vectors;

/** The plain mean, which one bad row can steer: the sparse gradient EM that the paper takes as its baseline. */
public final class Mean implements BoundedAggregator {
    /** For the service loader. */
    public Mean() {}

    @Override
    public String name() {
        return "mean";
    }

    @Override
    public String summary() {
        return "The plain mean; not robust";
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        return Vectors.sum(values) / values.length;
    }

    @Override
    public int harmlessExceedances(int size, int tolerated) {
        return 0;
    }

    @Override
    public double sensitivity(int size, int tolerated) {
        return 1.0 / size;
    }
}
