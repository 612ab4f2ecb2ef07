package org.trimem.core.engine;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Parameters;

/**
 * The step of one run: fixed, or else half the inverse of the curvature that the last two gradients show. That needs no
 * likelihood, so it serves any model.
 */
final class StepSize {
    /** Safe for standardised columns unless many of them are nearly the same. */
    private static final double FIRST = 0.25;
    /** A flat stretch may end, so the step grows by degrees. */
    private static final double GROWTH = 1.3;
    /** Far beyond the step of any well-scaled gradient; it keeps a vanishing gradient from causing a leap. */
    private static final double LARGEST = 20;

    private final boolean fixed;
    private double size;
    private @Nullable Parameters last;
    private double[][] lastDirection = new double[0][];

    StepSize(OptionalDouble given) {
        fixed = given.isPresent();
        size = given.orElse(FIRST);
    }

    double size() {
        return size;
    }

    /** Takes in the direction at one more point. Only columns selected at both points count: theirs is exact. */
    void learn(Parameters at, double[][] direction) {
        if (fixed) {
            return;
        }
        if (last != null) {
            double moved = 0;
            double turned = 0;
            for (int k = 0; k < direction.length; k++) {
                for (int j : at.vector(k).support()) {
                    if (last.vector(k).get(j) != 0) {
                        moved = Math.hypot(
                                moved, at.vector(k).get(j) - last.vector(k).get(j));
                        turned = Math.hypot(turned, direction[k][j] - lastDirection[k][j]);
                    }
                }
            }
            if (moved > 0) {
                size = Math.min(Math.min(GROWTH * size, LARGEST), moved / turned / 2);
            }
        }
        last = at;
        lastDirection = direction;
    }
}
