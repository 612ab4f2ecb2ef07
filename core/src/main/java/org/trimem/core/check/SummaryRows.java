package org.trimem.core.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.core.table.TableDesign;

/** Finds a row near the end that is the mean or the sum of those above it, whatever its label says or in whatever language. */
final class SummaryRows implements Check {
    /** A block of statistics is no longer. */
    private static final int LAST_ROWS = 6;

    /** Fewer rows are seldom summed up. */
    private static final int FEWEST_ABOVE = 5;

    /** A cell is taken to be rounded at its last digit, unless it has more decimals than this. */
    private static final int MOST_DECIMALS = 6;

    /** A match tells nothing unless the rounding is this much finer than the column's spread. */
    private static final double COARSEST = 0.1;

    /** All matches together must have had less than this chance. */
    private static final double CHANCE = 1e-6;

    private static final List<String> STATISTICS = List.of("mean", "sum");

    @Override
    public Optional<String> warning(CheckedTable whole) {
        TableDesign table = whole.raw();
        int first = Math.max(FEWEST_ABOVE, table.rows() - LAST_ROWS);
        if (first >= table.rows()) {
            return Optional.empty();
        }
        double[] chances = chances(table.response(), first);
        table.scan(
                whole.someColumns(),
                (block, reader) -> Arrays.stream(block)
                        .mapToObj(column -> chances(reader.read(column), first))
                        .toArray(double[][]::new),
                block -> Arrays.stream(block).forEach(own -> Arrays.setAll(chances, k -> chances[k] * own[k])));
        return IntStream.range(0, chances.length)
                .filter(k -> chances[k] < CHANCE)
                .mapToObj(k -> "Row " + (first + k / STATISTICS.size() + 1) + " is the "
                        + STATISTICS.get(k % STATISTICS.size())
                        + " of the rows above it, and was fitted as a sample. Remove it, and any other summary.")
                .findFirst();
    }

    /** For each row from the first on and each statistic: the chance of so close a match, or infinity if there is none. */
    private static double[] chances(double[] cells, int first) {
        double[] chances = new double[STATISTICS.size() * (cells.length - first)];
        Moments above = new Moments();
        for (int row = 0; row < cells.length; row++) {
            double cell = cells[row];
            if (row >= first) {
                chances[STATISTICS.size() * (row - first)] = chance(cell, above.mean(), above.spread());
                chances[STATISTICS.size() * (row - first) + 1] = chance(cell, above.sum(), above.spread());
            }
            if (Double.isFinite(cell)) {
                above.add(cell);
            }
        }
        return chances;
    }

    private static double chance(double cell, double statistic, double spread) {
        if (!Double.isFinite(cell) || !(spread > 0)) {
            return 1;
        }
        int decimals = Math.max(0, BigDecimal.valueOf(cell).stripTrailingZeros().scale());
        double unit = Math.pow(10, -Math.min(decimals, MOST_DECIMALS));
        if (Math.abs(cell - statistic) > unit) {
            return Double.POSITIVE_INFINITY;
        }
        return unit < COARSEST * spread ? unit / spread : 1;
    }
}
