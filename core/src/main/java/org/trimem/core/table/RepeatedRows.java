package org.trimem.core.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Finds rows that repeat others far more often than the columns' own ties explain, as they do after a join. */
final class RepeatedRows {
    /** A smaller share of repeats hardly changes a fit. */
    private static final double LEAST_SHARE = 0.05;

    private static final int FEWEST = 3;

    /** Related columns tie together more often than independent ones, so chance gets this wide a margin. */
    private static final int MARGIN = 10;

    /** The bits of a double in which sums are exact. */
    private static final int EXACT_BITS = 52;

    private RepeatedRows() {}

    /** Among sorted keys, how many repeat an earlier one, and how many pairs are equal. */
    private record Ties(int repeats, double pairs) {
        static Ties of(double[] keys) {
            Arrays.sort(keys);
            int repeats = 0;
            double pairs = 0;
            for (int i = 1, run = 0; i < keys.length; i++) {
                run = keys[i] == keys[i - 1] ? run + 1 : 0;
                repeats += run > 0 ? 1 : 0;
                pairs += run;
            }
            return new Ties(repeats, pairs);
        }

        boolean matterAmong(int rows) {
            return repeats >= Math.max(FEWEST, LEAST_SHARE * rows);
        }
    }

    /**
     * The warning about a table's repeats, if it has many.
     *
     * @param sample some of its rows
     * @param some a few of its columns, which are enough to clear most tables
     */
    static Optional<String> warning(TableDesign table, TableDesign sample, int[] some) {
        int rows = table.rows();
        if (!Ties.of(keys(table, some)).matterAmong(rows)) {
            return Optional.empty();
        }
        // A key of zero is that of a row with nothing in it.
        Ties ties = Ties.of(Arrays.stream(
                        keys(table, IntStream.range(0, table.columns()).toArray()))
                .filter(key -> key != 0)
                .toArray());
        if (!ties.matterAmong(rows) || ties.pairs() < MARGIN * pairs(rows) * chanceOfATie(sample)) {
            return Optional.empty();
        }
        return Optional.of(ties.repeats() + " of the " + rows
                + " rows are duplicates of others. If a join or a copy repeated them,"
                + " remove them: each counts as new evidence, so the fit selects too much.");
    }

    /** For each row, a sum of hashes that only an equal row shares. */
    private static double[] keys(TableDesign table, int[] columns) {
        int bits = EXACT_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(columns.length));
        double[] keys = table.sumNonZeros(columns, (column, cell) -> hash(column, cell, bits));
        double[] response = table.response();
        Arrays.setAll(keys, i -> keys[i] + hash(-1, response[i], bits));
        return keys;
    }

    private static double hash(int column, double cell, int bits) {
        if (cell == 0 || Double.isNaN(cell)) {
            return 0;
        }
        long salt = new SplittableRandom(column).nextLong();
        return (double) (new SplittableRandom(Double.doubleToLongBits(cell) ^ salt).nextLong() >>> (Long.SIZE - bits));
    }

    /** The chance that two rows are equal, were the columns independent. */
    private static double chanceOfATie(TableDesign sample) {
        double chance = chanceOfATie(sample.response());
        for (double[] column : sample.mapColumns((column, cells) -> new double[] {chanceOfATie(cells)})) {
            chance *= column[0];
        }
        return chance;
    }

    private static double chanceOfATie(double[] cells) {
        return Ties.of(Arrays.stream(cells)
                                .map(cell -> Double.isNaN(cell) ? 0 : cell)
                                .toArray())
                        .pairs()
                / pairs(cells.length);
    }

    private static double pairs(int rows) {
        return rows * (rows - 1.0) / 2;
    }
}
