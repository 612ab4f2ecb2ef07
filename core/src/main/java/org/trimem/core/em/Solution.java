package org.trimem.core.em;

import org.jspecify.annotations.Nullable;
import org.trimem.api.Parameters;
import org.trimem.api.spi.RefittingModel;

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

    /** The outcome of a refit, which took no iteration of the engine. */
    public static Solution of(RefittingModel.Refit refit) {
        return new Solution(refit.parameters(), refit.criterion(), 0, refit.converged(), refit.collapsed());
    }

    /** This solution after that many iterations, which did or did not come to rest. */
    public Solution after(int count, boolean settled) {
        return new Solution(parameters, criterion, count, converged && settled, collapsed);
    }

    /** This solution with other parameters. */
    public Solution with(Parameters others) {
        return new Solution(others, criterion, iterations, converged, collapsed);
    }

    /** Whether this beats the other. Any sound solution beats a collapsed one, whose likelihood means nothing. */
    public boolean beats(@Nullable Solution other) {
        return other == null || (collapsed == other.collapsed ? criterion < other.criterion - TIE : other.collapsed);
    }

    /** The number of vectors. */
    public int components() {
        return parameters.vectors().size();
    }
}
