package org.trimem.api.spi;

/**
 * An aggregator that offers two bounds, with which the engine proves that a column stays unselected without
 * aggregating it. A false bound changes the fit.
 */
public interface BoundedAggregator extends Aggregator {
    /**
     * A count m such that, for any c: if at most m of the values exceed c and at most m lie under −c, the aggregate is
     * within ±c.
     */
    int harmlessExceedances(int size, int tolerated);

    /** A constant L such that the aggregate moves by at most L times the sum of the absolute moves of the values. */
    double sensitivity(int size, int tolerated);

    /**
     * Whether, given no more than the harmless exceedances of ±c, cutting the values back to ±c leaves the aggregate as it
     * is. The engine then bounds the effect of wild rows far more closely. By default that is not promised.
     */
    default boolean ignoresHarmlessExceedances() {
        return false;
    }
}
