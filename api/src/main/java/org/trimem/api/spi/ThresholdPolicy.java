package org.trimem.api.spi;

import java.util.Map;

/**
 * Makes parameters sparse after each step. It works on one magnitude for each column: an entry's absolute value or,
 * where the components share their columns, the norm across them. The engine keeps signs and directions.
 */
@FunctionalInterface
public interface ThresholdPolicy extends Plugin {
    /**
     * The magnitudes after thresholding; zero drops a column.
     *
     * @param magnitudes finite and not negative; scratch space that may be overwritten and returned
     * @param sparsity how many columns are wanted
     */
    double[] apply(double[] magnitudes, int sparsity);

    /**
     * A level τ such that, given columns with these magnitudes, any further column strictly under τ may be taken as
     * zero with no effect on {@link #apply}. The default, 0, promises nothing and turns the engine's shortcuts off.
     */
    default double cutoff(double[] knownMagnitudes, int sparsity) {
        return 0;
    }

    /** This policy with those settings of its {@link #options()}, to be read with {@link Option#valueIn}. */
    default ThresholdPolicy configure(Map<String, String> settings) {
        return this;
    }
}
