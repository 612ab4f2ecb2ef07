package org.trimem.cli.chart;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.stream.IntStream;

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
        /** A solid line with a marker here and there, for points so close that they leave no room for dashes. */
        TRACE,
        /** A bar for each, in a panel of {@link Bars}. */
        BARS;

        boolean marked() {
            return this != LINE && this != BARS;
        }

        boolean joined() {
            return this != DOTS && this != BARS;
        }
    }

    BasicStroke stroke() {
        return shape == Shape.TRACE ? new BasicStroke(look.stroke().getLineWidth()) : look.stroke();
    }

    /** That many evenly spread points, as dots. The phase, from 0 to 1, moves them along, out of another series' way. */
    Series thinned(int count, double phase) {
        int[] kept = IntStream.range(0, count)
                .map(i -> (int) ((i + phase) * x.length / count))
                .toArray();
        return new Series(
                name,
                look,
                Shape.DOTS,
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }
}
