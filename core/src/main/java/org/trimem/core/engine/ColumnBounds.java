package org.trimem.core.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.Vectors;

/**
 * For one vector, an upper bound on the absolute aggregate of each unselected column, kept true as the factors move.
 *
 * <p>An aggregate moves by at most L·Σ|Δfactor·cell|, and so by at most L·‖Δfactor‖₂·‖column‖₂.
 */
final class ColumnBounds {
    private final double[] bounds;
    private @Nullable OwnedFactors last;

    ColumnBounds(int columns) {
        bounds = Vectors.filled(columns, Double.POSITIVE_INFINITY);
    }

    /** Widens each bound by the most that the move to these factors can have changed it. */
    void drift(OwnedFactors now, double sensitivity, double[] norms) {
        if (last != null && Arrays.equals(last.rows(), now.rows())) {
            Vectors.addScaled(bounds, sensitivity * Vectors.distance(last.factors(), now.factors()), norms);
        } else {
            Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        }
        last = now;
    }

    /** Whether the column is known to stay strictly under that level. A bound that overflowed to NaN proves nothing. */
    boolean isUnder(int column, double level) {
        return bounds[column] < level;
    }

    void set(int column, double bound) {
        bounds[column] = bound;
    }
}
