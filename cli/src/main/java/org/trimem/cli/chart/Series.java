package org.trimem.cli.chart;

/**
 * Points that belong together. One that an axis cannot show, such as NaN, is left out.
 *
 * @param name its entry in the legend; empty for none
 * @param look its colour, marker and dashes
 * @param shape how the points are drawn
 * @param x where they lie across
 * @param y where they lie up
 */
public record Series(String name, Look look, Shape shape, double[] x, double[] y) {
    /** How points are drawn. */
    public enum Shape {
        /** A marker for each. */
        DOTS,
        /** A line through them. */
        LINE,
        /** Both. */
        MARKED_LINE,
        /** A bar for each, in a panel of {@link Bars}. */
        BARS;

        boolean marked() {
            return this == DOTS || this == MARKED_LINE;
        }

        boolean joined() {
            return this == LINE || this == MARKED_LINE;
        }
    }
}
