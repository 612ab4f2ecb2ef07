package org.trimem.core.engine;

import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * How the engine is to run.
 *
 * @param sparsity the columns wanted for each vector
 * @param trim the share of rows that may be garbage
 * @param untrimmed columns that are aggregated with no row tolerated, since trimming would erase their rare values
 * @param step the step size; estimated along the way if empty
 * @param iterations the most iterations
 * @param tolerance the relative move at which to stop; with 0, every iteration runs
 */
public record Schedule(
        int sparsity, double trim, BitSet untrimmed, OptionalDouble step, int iterations, double tolerance) {
    /** This schedule with another trim. */
    Schedule trimming(double share) {
        return new Schedule(sparsity, share, untrimmed, step, iterations, tolerance);
    }

    /** k = ⌊share · n⌋. The allowance keeps 0.29 × 100, which is just under 29 in floating point, at 29. */
    public static int tolerated(double share, int rows) {
        return Math.min((int) (share * rows + 1e-9), Math.max(0, (rows - 1) / 2));
    }
}
