package org.trimem.aggregators;

import org.trimem.api.spi.BoundedAggregator;
import org.trimem.numerics.OrderStatistics;

/** The paper's D-Trim: the mean after the k smallest and the k largest values are dropped. Linear time. */
public final class TrimmedMean implements BoundedAggregator {
    /** For the service loader. */
    public TrimmedMean() {}

    @Override
    public String name() {
        return "trimmed-mean";
    }

    @Override
    public String summary() {
        return "The mean after the trimmed share is dropped from each end";
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        return new OrderStatistics(values).trimmedMean(tolerated);
    }

    @Override
    public int harmlessExceedances(int size, int tolerated) {
        return tolerated;
    }

    /** Sorting does not increase the ℓ₁ distance between two vectors. */
    @Override
    public double sensitivity(int size, int tolerated) {
        return 1.0 / (size - 2 * tolerated);
    }

    @Override
    public boolean ignoresHarmlessExceedances() {
        return true;
    }
}
