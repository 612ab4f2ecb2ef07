package org.trimem.core.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.numerics.Vectors;

/**
 * How often each row counts, as repeats and a remainder. Repeats are in the view, and copy no cell. They make medians,
 * aggregators and models that know no weights treat a row as the repeated rows; likelihoods also take the remainder.
 *
 * @param repeats how often each row stands in the fit's view; zero for a row of no weight
 * @param remainders the weight of each of a row's repeats
 */
public record RowWeights(int[] repeats, double[] remainders) {
    /** A scan costs as much as the view is long, so repeats may lengthen it by about this factor at most... */
    private static final int MOST_REPEATS = 8;

    /** ...unless it stays this short. */
    private static final int SHORT = 20_000;

    /** Larger weights cannot be repeated exactly, so the view is kept about as long as the table, or this long if that is more. */
    private static final int FEW = 1000;

    /** Counts of repeats seldom have a higher mean. */
    private static final double LARGE = 10;

    /**
     * The weights in that column.
     *
     * @throws InputException if one is negative, infinite or missing, or all are zero
     */
    public static RowWeights of(Column.Numbers column, Notes notes) {
        double[] weights = column.toArray();
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
                throw new InputException("Row " + (i + 1) + " has "
                        + (Double.isNaN(weights[i]) ? "no weight" : "the weight " + Notes.number(weights[i]))
                        + " in column \"" + column.name() + "\". Give it a number from 0, or drop `weights`.");
            }
        }
        double total = Vectors.sum(weights);
        long counted = Arrays.stream(weights).filter(weight -> weight > 0).count();
        if (counted == 0 || !Double.isFinite(total)) {
            throw new InputException("The weights in column \"" + column.name() + "\" add up to " + Notes.number(total)
                    + ". Rescale them, or drop `weights`.");
        }
        if (2 * total < counted) {
            notes.add(
                    "The weights count as only " + Notes.number(total)
                            + " rows in all, so few columns can earn their place. If they are shares, scale them to a mean of 1.");
        }
        if (total > LARGE * counted) {
            notes.add("The weights count as " + Notes.number(total)
                    + " rows in all, and the choice of columns and the standard errors take them so."
                    + " If they are survey weights, scale them to a mean of 1.");
        }
        double unit = total <= Math.max(SHORT, (double) MOST_REPEATS * weights.length)
                ? 1
                : total / Math.max(FEW, weights.length);
        int[] repeats = Arrays.stream(weights)
                .mapToInt(weight -> weight == 0 ? 0 : (int) Math.max(1, Math.round(weight / unit)))
                .toArray();
        return new RowWeights(
                repeats,
                IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] / Math.max(1, repeats[i]))
                        .toArray());
    }

    /** Each row, as often as it is repeated. */
    int[] rows() {
        return IntStream.range(0, repeats.length)
                .flatMap(i -> IntStream.generate(() -> i).limit(repeats[i]))
                .toArray();
    }

    /** Whether the repeats are all there is to the weights. */
    public boolean areWhole() {
        return IntStream.range(0, repeats.length).allMatch(i -> repeats[i] == 0 || remainders[i] == 1);
    }
}
