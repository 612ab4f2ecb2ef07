package org.trimem.core.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * Rows that repeat others far more often than the columns' own ties explain, as weights, a resample or a join make them. Such
 * copies are one observation. Equal rows of a few categories are each an observation of their own.
 */
public final class RepeatedRows {
    /** A smaller share of repeats hardly changes a fit. */
    public static final double LEAST_SHARE = 0.05;

    private static final int FEWEST = 3;

    /** Related columns tie together more often than independent ones, so chance gets this wide a margin. */
    private static final int MARGIN = 10;

    /** Rows enough to measure a column's ties. */
    private static final int SAMPLE = 1000;

    /** A column in which more pairs than this are equal has about five values at most. */
    private static final double CATEGORICAL = 0.2;

    private RepeatedRows() {}

    /** Among some keys, how many repeat an earlier one, and the share of their pairs that are equal. */
    private record Ties(int repeats, double share) {
        /** The keys are sorted in place. */
        static Ties of(double[] keys) {
            Arrays.sort(keys);
            int repeats = 0;
            double pairs = 0;
            for (int i = 1, run = 0; i < keys.length; i++) {
                run = Double.compare(keys[i], keys[i - 1]) == 0 ? run + 1 : 0;
                repeats += run > 0 ? 1 : 0;
                pairs += run;
            }
            return new Ties(repeats, 2 * pairs / (keys.length * (keys.length - 1.0)));
        }
    }

    /** For each row, the position of the first one that is the same observation. */
    public static int[] originals(TableDesign design) {
        if (beyondChance(design) == 0) {
            return IntStream.range(0, design.rows()).toArray();
        }
        double[] contents = design.contents();
        Map<Double, Integer> firsts = new HashMap<>();
        return IntStream.range(0, contents.length)
                .map(i -> firsts.computeIfAbsent(contents[i], unseen -> i))
                .toArray();
    }

    /** The number of repeats; 0 if they are few, or chance explains them. */
    public static int beyondChance(TableDesign design) {
        Ties ties = Ties.of(Vectors.otherThan(design.contents(), 0));
        boolean many = ties.repeats() >= Math.max(FEWEST, LEAST_SHARE * design.rows());
        return many && ties.share() >= MARGIN * chanceOfATie(design.sample(SAMPLE)) ? ties.repeats() : 0;
    }

    /** The chance that two rows are equal, were the measurements independent. Categories are seldom independent, so each counts by the cube root of its chance. */
    private static double chanceOfATie(TableDesign sample) {
        double chance = Ties.of(sample.response()).share();
        for (double[] column : sample.mapColumns(
                (column, cells) -> new double[] {Ties.of(cells).share()})) {
            chance *= column[0] > CATEGORICAL ? Math.cbrt(column[0]) : column[0];
        }
        return chance;
    }
}
