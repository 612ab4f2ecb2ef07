package org.trimem.numerics;

import java.util.function.DoubleUnaryOperator;

/** The peak of a function of one number that rises and then falls, found with no derivative. */
public final class Maximum {
    /** The golden section. */
    private static final double SECTION = (3 - Math.sqrt(5)) / 2;

    /** Enough sections to narrow a bracket to a millionth. */
    private static final int SECTIONS = 30;

    /** A rise under this is the plateau of a function that has no peak. */
    private static final double FLAT = 1e-10;

    private Maximum() {}

    /** Where the function peaks, or else levels off, as seen from that place. NaN counts as lower than any value. */
    public static double near(double start, DoubleUnaryOperator function) {
        DoubleUnaryOperator f = x -> {
            double value = function.applyAsDouble(x);
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
        double peak = start;
        double height = f.applyAsDouble(peak);
        double step = f.applyAsDouble(peak + 1) > height ? 1 : -1;
        double behind = peak - step;
        for (double next = f.applyAsDouble(peak + step); next > height; next = f.applyAsDouble(peak + step)) {
            if (next - height < FLAT) {
                return peak + step;
            }
            behind = peak;
            peak += step;
            height = next;
            step *= 2;
        }
        double ahead = peak + step;
        for (int section = 0; section < SECTIONS; section++) {
            if (Math.abs(ahead - peak) < Math.abs(behind - peak)) {
                double nearer = ahead;
                ahead = behind;
                behind = nearer;
            }
            double probe = peak + SECTION * (ahead - peak);
            double value = f.applyAsDouble(probe);
            if (value > height) {
                behind = peak;
                peak = probe;
                height = value;
            } else {
                ahead = probe;
            }
        }
        return peak;
    }
}
