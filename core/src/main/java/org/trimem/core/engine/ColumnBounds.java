package org.trimem.core.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.Vectors;

/**
 * For one vector, an upper bound on the absolute aggregate of each unselected column, kept true as the factors move.
 *
 * <p>An aggregate moves by at most L·Σ|Δfactor·cell|, and so by at most L·‖Δfactor‖₂·‖column‖₂. Wild rows make up most
 * of that. But a count that holds with every wild row taken as an exceedance holds whatever they do, so its bound moves
 * with the tame rows alone. And where the aggregate ignores what lies beyond ±c, a wild row's value moves by at most c times
 * the relative move of its factor.
 */
final class ColumnBounds {
    private final double[] bounds;

    /** Each column's norm over the rows that move its bound, in one of these two arrays; zero in the other. */
    private final double[] norms;

    private final double[] tameNorms;
    /** That c for each column whose bound rests on it; otherwise zero. */
    private final double[] clips;

    private @Nullable OwnedFactors last;

    ColumnBounds(int columns) {
        bounds = Vectors.filled(columns, Double.POSITIVE_INFINITY);
        norms = new double[columns];
        tameNorms = new double[columns];
        clips = new double[columns];
    }

    /** Widens each bound by the most that the move to these factors can have changed it. */
    void drift(OwnedFactors now, double sensitivity) {
        if (last != null && Arrays.equals(last.rows(), now.rows())) {
            Vectors.addScaled(bounds, sensitivity * Vectors.distance(last.factors(), now.factors()), norms);
            Vectors.addScaled(bounds, sensitivity * Vectors.distance(last.tameFactors(), now.tameFactors()), tameNorms);
            Vectors.addScaled(bounds, sensitivity * wildMoves(last, now), clips);
        } else {
            Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        }
        last = now;
    }

    /** The sum over the wild rows of the most that a value can have moved within ±1. */
    private static double wildMoves(OwnedFactors before, OwnedFactors now) {
        double moves = 0;
        for (int i = 0; i < now.factors().length && now.wildRows() > 0; i++) {
            double from = before.factors()[i] - before.tameFactors()[i];
            double to = now.factors()[i] - now.tameFactors()[i];
            if (from != to) {
                moves += from * to > 0 ? Math.abs(to - from) / Math.max(Math.abs(from), Math.abs(to)) : 2;
            }
        }
        return moves;
    }

    /** Whether the column is known to stay strictly under that level. A bound that overflowed to NaN proves nothing. */
    boolean isUnder(int column, double level) {
        return bounds[column] < level;
    }

    void set(int column, Visits.Finding finding) {
        bounds[column] = finding.bound();
        clips[column] = finding.clip();
        norms[column] = finding.tame() ? 0 : finding.norm();
        tameNorms[column] = finding.tame() ? finding.norm() : 0;
    }

    void forget(int column) {
        bounds[column] = Double.POSITIVE_INFINITY;
    }
}
