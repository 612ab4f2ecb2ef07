package org.trimem.core.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A split of the rows for cross-validation.
 *
 * @param ofRow each row's fold, from 0
 * @param count the number of folds
 */
public record Folds(int[] ofRow, int count) {
    /** With fewer rows than this, each fit is spared a tenth of them rather than a fifth. */
    private static final int FEW_ROWS = 200;

    /**
     * Deals the rows out in the order of their responses, so that the folds are alike and the rows' own order does not
     * matter. Copies of a row stay together, or each would give the other away.
     *
     * @param keys what tells rows of one response apart
     */
    public static Folds of(double[] response, double[] keys) {
        Comparator<Integer> order =
                Comparator.<Integer>comparingDouble(i -> response[i]).thenComparingDouble(i -> keys[i]);
        List<Integer> rising =
                IntStream.range(0, response.length).boxed().sorted(order).toList();
        int[] ranks = new int[response.length];
        int rank = 0;
        for (int p = 1; p < ranks.length; p++) {
            rank += order.compare(rising.get(p - 1), rising.get(p)) == 0 ? 0 : 1;
            ranks[rising.get(p)] = rank;
        }
        int count = Math.min(rank + 1, rank < FEW_ROWS ? 10 : 5);
        return new Folds(Arrays.stream(ranks).map(place -> place % count).toArray(), count);
    }

    /** The rows of one fold. The fold after the last has none, and so stands for the fit to all the rows. */
    public int[] rows(int fold) {
        return IntStream.range(0, ofRow.length).filter(i -> ofRow[i] == fold).toArray();
    }

    /** The values, with zero in that fold's rows. */
    public double[] without(int fold, double[] values) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, i -> ofRow[i] == fold ? 0 : values[i]);
        return kept;
    }
}
