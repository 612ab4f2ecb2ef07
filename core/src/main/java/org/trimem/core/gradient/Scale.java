package org.trimem.core.gradient;

import java.util.Optional;
import org.trimem.api.Parameters;

/**
 * The scale of a model's gradient, which its author need not state.
 *
 * @param dispersion what turns a row's deviance into a χ² variable: σ² for least squares, 1 for a log-likelihood
 * @param step a move of the parameters that is small beside one row's noise, and yet shows in the sum of a rough gradient
 */
record Scale(double dispersion, double step) {
    private static final String NAME = "(scale)";

    /** That which a refit has stored. */
    static Optional<Scale> of(Parameters at) {
        double[] stored = at.dense(NAME);
        return stored.length == 2 ? Optional.of(new Scale(stored[0], stored[1])) : Optional.empty();
    }

    Parameters storeIn(Parameters at) {
        return at.withDense(NAME, dispersion, step);
    }
}
