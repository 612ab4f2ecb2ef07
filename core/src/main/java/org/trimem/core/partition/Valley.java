package org.trimem.core.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * Whether the rows thin out between two groups. A skewed or a flat column is better fitted by several Gaussians than by
 * one, so among unrelated columns only this shows clusters.
 */
final class Valley {
    /** In standard errors: a flat stretch dips this much about once in a thousand. */
    private static final double EVIDENT = 3.3;

    /** A valley has at most this share of the lower peak's rows. The corners of flat groups give it more. */
    private static final double DEEP = 0.6;

    /** Rows are counted within this share of the way between the centres. */
    private static final double WINDOW = 0.125;

    private Valley() {}

    /** Whether a valley parts the largest group from another. Two tails of one cloud have a gap between them too. */
    static boolean parts(Sketch sketch, Partition partition) {
        double[][] axes = sketch.axes(partition.count() + Evidence.EXTRA, 0);
        Discriminant groups = new Discriminant(axes, partition);
        int[] labels = partition.labels();
        int largest = Vectors.argMax(partition.sizes());
        return IntStream.range(0, partition.count()).filter(k -> k != largest).anyMatch(k -> {
            int[] theirs = IntStream.range(0, labels.length)
                    .filter(i -> labels[i] == k || labels[i] == largest)
                    .toArray();
            return dips(Vectors.pick(groups.between(k, largest), theirs));
        });
    }

    /** Between unequal groups the valley lies off the middle. */
    private static boolean dips(double[] places) {
        double peak = Math.min(near(places, 0), near(places, 1));
        double valley = Math.min(near(places, 0.5), Math.min(near(places, 0.5 - WINDOW), near(places, 0.5 + WINDOW)));
        // Twice the root of a count has a standard error of 1.
        return valley < DEEP * peak && Math.sqrt(2) * (Math.sqrt(peak) - Math.sqrt(valley)) > EVIDENT;
    }

    private static double near(double[] places, double at) {
        return (double) Arrays.stream(places)
                .filter(place -> Math.abs(place - at) < WINDOW)
                .count();
    }
}
