package org.trimem.api;

import java.util.List;

/**
 * Where a fit stands after one iteration of the engine and, in the default fit, the refit that follows it.
 *
 * @param number counts from 1, anew for each start
 * @param parameters in the model's standard units, which a plain fit leaves as the table's
 * @param components the same in the table's units
 */
public record Iteration(int number, Parameters parameters, List<Component> components) {
    /** Copies the list. */
    public Iteration {
        components = List.copyOf(components);
    }
}
