package org.trimem.numerics;

import org.apache.commons.numbers.arrays.Selection;

/**
 * Exact order statistics of values that are not NaN, in linear time at worst. The values are only read.
 *
 * <p>Counting the values under a pivot is one vector pass and moves nothing, so a rank is first bracketed by counts, with
 * pivots from a small sample and then by interpolation. Only the values that are then left in the bracket go through selection.
 */
public final class OrderStatistics {
    /** Enough to put the first pivot near the rank; sorting more costs more than the passes that it saves. */
    private static final int SAMPLE = 12;
    /** A bracket of this many values is cheaper to sort than to narrow. */
    private static final int NARROW = 12;
    /** Selection costs this many times as much for each value as counting does. */
    private static final int COUNTS_PER_SELECTION = 200;

    /** From this length on, the last few counts cost more than a selection among the values that are left. */
    private static final int LONG = 10_000;

    /** Smooth data need about seven passes; the limit keeps the worst case linear. */
    private static final int MAX_PASSES = 16;

    private final Kernels kernels = Kernels.get();
    private final double[] values;
    private final double[] sample;
    private final boolean tied;

    /** Takes at least one value, and keeps the array. */
    public OrderStatistics(double[] values) {
        this.values = values;
        sample = new double[Math.min(SAMPLE, values.length)];
        for (int p = 0; p < sample.length; p++) {
            sample[p] = values[(int) ((2L * p + 1) * values.length / (2L * sample.length))];
        }
        insertionSort(sample);
        boolean repeats = false;
        for (int p = 1; p < sample.length; p++) {
            repeats |= sample[p] == sample[p - 1];
        }
        tied = repeats;
    }

    /** The value that sorting would put at {@code rank}, counted from 0. */
    public double select(int rank) {
        return select(narrow(rank, false), rank);
    }

    private double select(Bracket bracket, int rank) {
        return bracket.isTied() ? bracket.low() : partitioned(bracket, rank)[rank - bracket.below()];
    }

    /**
     * The values from {@code low} to {@code high}.
     *
     * @param below how many values lie under them
     * @param through how many lie under or among them
     */
    private record Bracket(double low, double high, int below, int through) {
        boolean isTied() {
            return low == high;
        }
    }

    /**
     * A bracket that holds that rank.
     *
     * @param toCut whether to go on until the rank is the bracket's first, which spares a selection if only a cut is wanted
     */
    private Bracket narrow(int rank, boolean toCut) {
        int enough = toCut && values.length < LONG ? 0 : Math.max(NARROW, values.length / COUNTS_PER_SELECTION);
        // Invariant: `below` values lie under low, `through` lie at or under high, and below <= rank < through.
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        int below = 0;
        int through = values.length;
        int place = (int) ((long) rank * sample.length / values.length);
        for (int pass = 0;
                pass < MAX_PASSES && through - below > enough && low < high && !(toCut && below == rank);
                pass++) {
            double pivot;
            if (Double.isFinite(high - low)) {
                pivot = pivotWithin(low, high, share(rank - below, through - below, enough == 0));
            } else if (place >= 0 && place < sample.length) {
                // Stepping just past a sampled value closes the bracket on it at once if it is heavily tied.
                pivot = sample[place] > low ? sample[place] : Math.nextUp(low);
            } else {
                pivot = beyondSample(place < 0, pass);
            }
            if (!(pivot > low && pivot <= high)) {
                place--;
                continue;
            }
            int count = kernels.countBelow(values, pivot);
            if (count <= rank) {
                low = pivot;
                below = count;
                place++;
            } else {
                high = Math.nextDown(pivot);
                through = count;
                place--;
            }
        }
        return new Bracket(low, high, below, through);
    }

    /** That share of the way through a bracket; or, since that would never close on a tie, a sampled value if any repeat. */
    private double pivotWithin(double low, double high, double share) {
        for (int p = 0; tied && p < sample.length; p++) {
            if (sample[p] >= low && sample[p] <= high) {
                return sample[p] > low ? sample[p] : Math.nextUp(low);
            }
        }
        return low + (high - low) * share;
    }

    /** The least of the values that no more than {@code count} of them exceed. */
    public double exceededByAtMost(int count) {
        return select(values.length - 1 - count);
    }

    /** The median; of an even number of values, the mean of the middle two. */
    public double median() {
        int half = values.length / 2;
        if (values.length % 2 == 1) {
            return select(half);
        }
        Bracket bracket = narrow(half, false);
        if (bracket.below() == half) {
            return select(half - 1) / 2 + select(bracket, half) / 2;
        }
        return select(bracket, half - 1) / 2 + select(bracket, half) / 2;
    }

    /** The value with that share of the others under it, rounded down to a whole rank. */
    public double quantile(double share) {
        return select((int) (share * (values.length - 1)));
    }

    /**
     * The mean after {@code dropped} values are taken from each end. Only the middle is summed, since a total minus the
     * tails would not survive one value of 1e300.
     */
    public double trimmedMean(int dropped) {
        int n = values.length;
        if (dropped == 0) {
            return kernels.sum(values) / n;
        }
        Bracket lower = narrow(dropped, true);
        Bracket upper = narrow(n - dropped, true);
        boolean cut = lower.below() == dropped;
        if (upper.below() >= (cut ? dropped : lower.through())) {
            double middle = kernels.sumBetween(values, cut ? Math.nextDown(lower.low()) : lower.high(), upper.low());
            return ((cut ? 0 : sum(lower, dropped, dropped, lower.through()))
                            + middle
                            + sum(upper, n - dropped, upper.below(), n - dropped))
                    / (n - 2 * dropped);
        }
        double low = select(dropped);
        double high = select(n - 1 - dropped);
        if (low == high) {
            return low;
        }
        int atLow = kernels.countBelow(values, Math.nextUp(low)) - dropped;
        int atHigh = n - dropped - kernels.countBelow(values, high);
        return (kernels.sumBetween(values, low, high) + atLow * low + atHigh * high) / (n - 2 * dropped);
    }

    /**
     * Where to cut a bracket: at the rank, if the cut is to land on it; otherwise past the rank, away from the nearer end, so
     * that the far end moves in.
     */
    private static double share(int rank, int size, boolean exact) {
        if (exact) {
            return (rank + 0.5) / (size + 1);
        }
        int nearer = Math.min(rank, size - rank);
        double margin = 1.5 + Math.sqrt(nearer);
        return (rank + 0.5 + (nearer == rank ? margin : -margin)) / size;
    }

    private double beyondSample(boolean downward, int pass) {
        double reach = (sample[sample.length - 1] - sample[0]) * (1 << pass) / 8;
        return downward ? sample[0] - reach : sample[sample.length - 1] + reach;
    }

    /** The sum of the ranks from {@code from} to before {@code to}, which reach from {@code rank} to one end of the bracket. */
    private double sum(Bracket bracket, int rank, int from, int to) {
        if (from == to) {
            return 0;
        }
        if (bracket.isTied()) {
            return (to - from) * bracket.low();
        }
        double[] few = partitioned(bracket, rank);
        double sum = 0;
        for (int p = from; p < to; p++) {
            sum += few[p - bracket.below()];
        }
        return sum;
    }

    /** The bracket's values, with that rank in its place and no larger value before it. */
    private double[] partitioned(Bracket bracket, int rank) {
        double[] few = new double[bracket.through() - bracket.below()];
        kernels.collect(values, bracket.low(), bracket.high(), few);
        if (few.length <= NARROW) {
            insertionSort(few);
        } else {
            Selection.select(few, rank - bracket.below());
        }
        return few;
    }

    private static void insertionSort(double[] few) {
        for (int i = 1; i < few.length; i++) {
            double value = few[i];
            int j = i;
            for (; j > 0 && few[j - 1] > value; j--) {
                few[j] = few[j - 1];
            }
            few[j] = value;
        }
    }
}
