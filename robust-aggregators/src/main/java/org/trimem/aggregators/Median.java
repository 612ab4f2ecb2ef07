package org.trimem.aggregators;

import org.trimem.api.spi.BoundedAggregator;
import org.trimem.numerics.OrderStatistics;

/** The middle value, or the mean of the middle two. It withstands any minority, whatever the trim. Linear time. */
public final class Median implements BoundedAggregator {
    /** For the service loader. */
    public Median() {}

    @Override
    public String name() {
        return "median";
    }

    @Override
    public String summary() {
        return "The middle value";
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        return new OrderStatistics(values).median();
    }

    @Override
    public int harmlessExceedances(int size, int tolerated) {
        return (size - 1) / 2;
    }

    /** The weight of a middle value. */
    @Override
    public double sensitivity(int size, int tolerated) {
        return size % 2 == 1 ? 1 : 0.5;
    }

    @Override
    public boolean ignoresHarmlessExceedances() {
        return true;
    }
}
