package org.trimem.core.stage;

import org.jspecify.annotations.Nullable;
import org.trimem.api.Parameters;

/**
 * Where one start led.
 *
 * @param parameters the estimate, in standard units
 * @param criterion lower is better; NaN if the model has none
 * @param iterations the engine's iterations
 * @param converged whether it settled
 * @param collapsed whether a component ended on too few rows, or with no spread
 */
public record Solution(Parameters parameters, double criterion, int iterations, boolean converged, boolean collapsed) {
    /** Criteria this close are the same solution but for rounding, and the earlier one stays. */
    private static final double TIE = 1e-6;

    /** Whether this beats the other. Any sound solution beats a collapsed one, whose likelihood means nothing. */
    boolean beats(@Nullable Solution other) {
        return other == null || (collapsed == other.collapsed ? criterion < other.criterion - TIE : other.collapsed);
    }

    int components() {
        return parameters.vectors().size();
    }
}
