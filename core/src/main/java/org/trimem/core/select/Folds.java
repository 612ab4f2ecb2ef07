package org.trimem.core.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trimem.core.table.RepeatedRows;
import org.trimem.core.table.Subjects;
import org.trimem.core.table.TableDesign;

/**
 * A split of the rows for cross-validation.
 *
 * @param ofRow each row's fold, from 0
 * @param count the number of folds
 */
public record Folds(int[] ofRow, int count) {
    /** Fewer rows cannot be split into folds that say anything. */
    public static final int LEAST_ROWS = 15;

    /** With fewer rows than this, each fit is spared a tenth of them rather than a fifth. */
    private static final int FEW_ROWS = 200;

    /**
     * Deals the rows out in the order of their responses, so that the folds are alike and the rows' own order does not
     * matter. A subject's rows stay together, and so do copies of a row, or each would give the other away.
     */
    public static Folds of(TableDesign design) {
        return of(design, units -> units <= FEW_ROWS ? 10 : 5);
    }

    /** The same, into that many folds or as many as there can be. */
    public static Folds of(TableDesign design, int count) {
        return of(design, units -> count);
    }

    private static Folds of(TableDesign design, IntUnaryOperator wanted) {
        double[] response = design.response();
        double[] lengths = design.lengths();
        int[] originals = leaders(design);
        List<Integer> rising = Arrays.stream(design.sampledRows(i -> originals[i] == i, design.rows()))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> response[i]).thenComparingDouble(i -> lengths[i]))
                .toList();
        int count = Math.min(rising.size(), wanted.applyAsInt(rising.size()));
        int[] ofOriginal = new int[originals.length];
        IntStream.range(0, rising.size()).forEach(rank -> ofOriginal[rising.get(rank)] = rank % count);
        return new Folds(Arrays.stream(originals).map(i -> ofOriginal[i]).toArray(), count);
    }

    /** For each row, the one that stands for all that go with it. */
    private static int[] leaders(TableDesign design) {
        Subjects subjects = Subjects.of(design);
        if (subjects.rows().length < 2) {
            return RepeatedRows.originals(design);
        }
        int[] ranks = new int[design.rows()];
        int[] shuffled = design.sampledRows(design.rows());
        IntStream.range(0, shuffled.length).forEach(rank -> ranks[shuffled[rank]] = rank);
        int[] leaders = new int[ranks.length];
        for (int[] rows : subjects.rows()) {
            int leader = shuffled[Arrays.stream(rows).map(i -> ranks[i]).min().orElseThrow()];
            Arrays.stream(rows).forEach(i -> leaders[i] = leader);
        }
        return leaders;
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
