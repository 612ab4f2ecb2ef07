package org.trimem.cli.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.trimem.cli.words.Digits;

/**
 * One axis of a plot.
 *
 * @param title what it measures
 * @param scale how it is divided
 * @param least a smaller value is drawn here, at the edge
 * @param most a larger value is drawn here
 */
public record Axis(String title, Scale scale, double least, double most) {
    /** Far enough from overflow that the length of an axis is finite. */
    private static final double FARTHEST = 1e300;

    /** How an axis is divided. */
    public enum Scale {
        /** Evenly. */
        LINEAR,
        /** Evenly, with labels on whole numbers only. */
        WHOLE,
        /** By powers of ten. */
        LOG
    }

    /** An axis that spans all the values. */
    public static Axis of(String title, Scale scale) {
        return new Axis(title, scale, -FARTHEST, FARTHEST);
    }

    /** An even vertical axis that begins at zero. */
    public static Axis fromZero(String title) {
        return new Axis(title, Scale.LINEAR, 0, FARTHEST);
    }

    /** An even axis that reaches at most a quarter of their range beyond these values, so that a wild one cannot squash them. */
    public static Axis around(String title, double[] ordinary) {
        DoubleSummaryStatistics range =
                Arrays.stream(ordinary).filter(Double::isFinite).summaryStatistics();
        double margin = (range.getMax() - range.getMin()) / 4;
        return margin > 0 && margin < FARTHEST
                ? new Axis(title, Scale.LINEAR, range.getMin() - margin, range.getMax() + margin)
                : of(title, Scale.LINEAR);
    }

    /** Where a value is drawn; NaN if nowhere. */
    double place(double value) {
        boolean unbounded = Double.isInfinite(value) && most == FARTHEST;
        return unbounded || (scale == Scale.LOG && value <= 0) ? Double.NaN : Math.max(least, Math.min(most, value));
    }

    String label(double tick) {
        // A tick is a sum of steps, so its last digits are noise.
        return scale == Scale.WHOLE && Math.abs(tick - Math.rint(tick)) > 1e-6 ? " " : Digits.of(tick, 10);
    }
}
