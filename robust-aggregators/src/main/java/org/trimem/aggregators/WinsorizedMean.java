package org.trimem.aggregators;

import org.trimem.api.spi.BoundedAggregator;
import org.trimem.numerics.OrderStatistics;

/** The mean after the k smallest and the k largest values are each moved in to the nearest other value. Linear time. */
public final class WinsorizedMean implements BoundedAggregator {
    /** For the service loader. */
    public WinsorizedMean() {}

    @Override
    public String name() {
        return "winsorized-mean";
    }

    @Override
    public String summary() {
        return "The mean after the trimmed share at each end is moved in to the nearest other value";
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        OrderStatistics ranks = new OrderStatistics(values);
        double low = ranks.select(tolerated);
        double high = ranks.select(values.length - 1 - tolerated);
        double sum = 0;
        for (double value : values) {
            sum += Math.max(low, Math.min(high, value));
        }
        return sum / values.length;
    }

    @Override
    public int harmlessExceedances(int size, int tolerated) {
        return tolerated;
    }

    /** The weight of a cut point, which stands for k further values, or for all of them if the two cuts meet. */
    @Override
    public double sensitivity(int size, int tolerated) {
        return size == 2 * tolerated + 1 ? 1 : (tolerated + 1.0) / size;
    }

    @Override
    public boolean ignoresHarmlessExceedances() {
        return true;
    }
}
