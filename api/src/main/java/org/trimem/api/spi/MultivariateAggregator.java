package org.trimem.api.spi;

import java.util.Arrays;

/** An aggregator that needs whole rows, such as the geometric median. It costs a gradient matrix. */
public interface MultivariateAggregator extends Aggregator {
    /**
     * The typical row.
     *
     * @param rows each row's gradient, never NaN but perhaps infinite; scratch space that may be overwritten
     * @param tolerated how many of the rows may be garbage
     */
    double[] aggregateRows(double[][] rows, int tolerated);

    /** The one-dimensional case of {@link #aggregateRows}. */
    @Override
    default double aggregate(double[] values, int tolerated) {
        return aggregateRows(
                Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new), tolerated)[0];
    }
}
