package org.trimem.core.cell;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Tells a column of two values with some stray cells from one of counts, or of measurements that are often zero. */
final class TwoValued {
    /** The second value must recur this often, and make up this share of the cells that differ from the first. */
    private static final int LEAST_CELLS = 3;

    private static final double LEAST_SHARE = 0.15;
    /** The two values are at least this share of the column. */
    private static final double MOST = 0.75;
    /** In steps: a cell nearer than this to a whole number of them is a count, but for rounding. */
    private static final double ON_THE_GRID = 1e-3;

    /** Values that all differ leave each of so many buckets far under the least share. */
    private static final int BUCKET_BITS = 7;

    private TwoValued() {}

    /**
     * The second value's distance from the first, if the column is such a dummy.
     *
     * @param deviations the distances of the cells that differ from the first value
     * @param cells the number of all the cells
     */
    static OptionalDouble step(double[] deviations, int cells) {
        if (!recurs(deviations)) {
            return OptionalDouble.empty();
        }
        double[] others = deviations.clone();
        Arrays.sort(others);
        int most = 0;
        int distinct = 0;
        double commonest = 0;
        for (int from = 0, to = 1; from < others.length; from = to++, distinct++) {
            while (to < others.length && others[to] == others[from]) {
                to++;
            }
            commonest = to - from > most ? others[from] : commonest;
            most = Math.max(most, to - from);
        }
        double step = commonest;
        int strays = others.length - most;
        long offGrid = Arrays.stream(others)
                .filter(other -> Math.abs(other / step - Math.rint(other / step)) > ON_THE_GRID)
                .count();
        // Strays are accidents, so few of them repeat each other.
        boolean dummy = most >= Math.max(LEAST_CELLS, LEAST_SHARE * others.length)
                && strays <= (1 - MOST) * cells
                && offGrid > MOST * strays
                && distinct - 1 > MOST * strays;
        return dummy ? OptionalDouble.of(step) : OptionalDouble.empty();
    }

    /** Whether a value may be common enough: one that is fills its bucket. This spares most columns a sort. */
    private static boolean recurs(double[] values) {
        int[] buckets = new int[1 << BUCKET_BITS];
        double least = Math.max(LEAST_CELLS, LEAST_SHARE * values.length);
        for (double value : values) {
            if (++buckets[(Double.hashCode(value) * 0x9e3779b9) >>> (Integer.SIZE - BUCKET_BITS)] >= least) {
                return true;
            }
        }
        return false;
    }
}
