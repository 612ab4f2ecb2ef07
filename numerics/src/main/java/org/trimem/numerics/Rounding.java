package org.trimem.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A column with a few different values, such as a dummy or a rating, is read as rounded. Otherwise each of its values
 * would be a cluster with no spread, and beat any real one.
 */
public final class Rounding {
    /** With more values than this, a split on them gains little, and so they are taken as they are. */
    private static final int MOST_VALUES = 10;

    private Rounding() {}

    /**
     * The variance that rounding hides: Sheppard's step²/12. A value that most cells have, as
     * zero is in sparse counts, stands for all that is nearer to it than the other cells usually are.
     */
    public static double variance(double[] cells) {
        double step = step(cells);
        RobustScale usual = RobustScale.of(cells);
        if (step == 0 && usual.tied() && usual.scale() > 0) {
            double[] others = Vectors.otherThan(cells, usual.centre());
            step = new OrderStatistics(Arrays.stream(others)
                            .map(cell -> Math.abs(cell - usual.centre()))
                            .toArray())
                    .median();
        }
        return step * step / 12;
    }

    /** The cells spread evenly over their steps, by draws that depend on their pattern alone; or the same array. */
    public static double[] undo(double[] cells) {
        double step = step(cells);
        if (step == 0) {
            return cells;
        }
        long pattern = IntStream.range(1, cells.length)
                .mapToLong(i -> cells[i] == cells[i - 1] ? 0 : 1)
                .reduce(0, (hash, bit) -> 31 * hash + bit);
        SplittableRandom random = new SplittableRandom(pattern);
        return Arrays.stream(cells)
                .map(cell -> cell + step * (random.nextDouble() - 0.5))
                .toArray();
    }

    /** Whether a value is a whole number, but for the rounding of a change of units. */
    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-6;
    }

    /** The least gap between two values if there are few; otherwise 0. */
    private static double step(double[] cells) {
        double[] values = new double[MOST_VALUES];
        int count = 0;
        double step = Double.POSITIVE_INFINITY;
        for (double cell : cells) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int v = 0; v < count; v++) {
                nearest = Math.min(nearest, Math.abs(cell - values[v]));
            }
            if (nearest > 0 && !Double.isNaN(cell)) {
                if (count == MOST_VALUES) {
                    return 0;
                }
                values[count++] = cell;
                step = Math.min(step, nearest);
            }
        }
        return count < 2 ? 0 : step;
    }
}
