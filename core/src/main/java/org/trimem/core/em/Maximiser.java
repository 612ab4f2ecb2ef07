package org.trimem.core.em;

import org.trimem.api.spi.Components;

/**
 * A model's part in EM.
 *
 * @param <C> the type of its components
 */
@FunctionalInterface
public interface Maximiser<C extends Components> {
    /** The M-step: components whose weighted log-densities, less their penalty, sum to no less than those of the last. */
    C maximise(C last, double[][] weights);

    /** What the objective asks for those components, on the scale of the log-likelihood. */
    default double penalty(C components) {
        return 0;
    }
}
