package org.trimem.core.regression;

import java.util.Arrays;
import java.util.Optional;
import org.trimem.core.outlier.CoherentGroups;

/**
 * One value that a continuous response takes in many rows, such as a floor, a ceiling or the zeros of "none". In a mixture
 * it is a component of its own: flat, and with no noise.
 *
 * @param value the value, in standard units
 * @param side −1 if it is the lowest response, 1 if the highest, and otherwise 0
 */
record PointMass(double value, int side) {
    /** The σ of its component, in standard units. It is fixed, so that no other line gains by changing it. */
    static final double SIGMA = 1e-4;

    /** It has this many times the rows of any other value. The commonest of a few ratings or counts has not. */
    private static final int STANDS_OUT = 5;
    /** Fewer rows may be chance, or copies. */
    private static final int LEAST_ROWS = 10;

    /** That of those responses, if they have one. */
    static Optional<PointMass> of(double[] y) {
        double[] sorted = Arrays.stream(y).sorted().toArray();
        int most = 0;
        int next = 0;
        int start = 0;
        for (int from = 0, to = 1; from < sorted.length; from = to++) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            next = Math.max(next, Math.min(most, to - from));
            start = to - from > most ? from : start;
            most = Math.max(most, to - from);
        }
        boolean mass = most >= Math.max(LEAST_ROWS, CoherentGroups.LEAST_SHARE * y.length)
                && most >= STANDS_OUT * next
                && y.length - most >= STANDS_OUT * next;
        return mass
                ? Optional.of(new PointMass(sorted[start], start == 0 ? -1 : start + most == y.length ? 1 : 0))
                : Optional.empty();
    }

    /** Whether a line has closed in on it: flat there, with less noise than that. */
    boolean holds(Line line, double noise) {
        return line.shape()[0] <= Math.max(SIGMA, noise)
                && Math.abs(line.intercept() - value) <= Math.max(SIGMA, noise)
                && Arrays.stream(line.coefficients())
                        .allMatch(coefficient -> Math.abs(coefficient) <= Math.max(SIGMA, noise));
    }

    /** Its component, among that many columns in hand. */
    Line line(int columns) {
        return new Line(new double[columns], value, new double[] {SIGMA});
    }
}
