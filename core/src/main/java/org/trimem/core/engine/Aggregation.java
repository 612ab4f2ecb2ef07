package org.trimem.core.engine;

import org.trimem.api.Parameters;

/** The E-step and the aggregation of one run. It may remember earlier iterations. */
interface Aggregation {
    /**
     * The aggregated gradient, {@code [vector][column]}. An entry may be left at zero if thresholding is sure to drop it
     * after a step of that size.
     */
    double[][] direction(Parameters at, double step);
}
