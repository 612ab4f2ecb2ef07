package org.trimem.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trimem.core.table.Notes;
import org.trimem.core.table.RowNumbers;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/**
 * Finds a column that is the response in another guise: a copy, other units, a logarithm or a rank. It rises or falls with the
 * response from each row to the next, which the slightest noise prevents.
 */
final class LeakedResponse implements Check {
    /** In this many rows, neighbouring responses are too close for any measured column to keep their order. */
    private static final int SAMPLED_ROWS = 500;

    /** A strong predictor may keep the order of this many steps by chance. */
    private static final int FEWEST_STEPS = 20;

    /** Beyond those, one step in this many may go the other way, for a spoiled cell. */
    private static final int STEPS_PER_SLIP = 20;

    /** A copy of a response of a few classes has this many rows outside the largest, which is beyond chance. */
    private static final int FEWEST_IN_MINORITY = 10;

    @Override
    public Optional<String> warning(CheckedTable table) {
        return table.response().flatMap(response -> warning(table, response));
    }

    private static Optional<String> warning(CheckedTable table, String response) {
        TableDesign sample = table.sample(SAMPLED_ROWS);
        double[] all = sample.response();
        TableDesign ordered = sample.subset(Arrays.stream(Vectors.ranking(all))
                .filter(i -> Double.isFinite(all[i]))
                .toArray());
        if (ordered.rows() <= FEWEST_STEPS) {
            return Optional.empty();
        }
        double[] y = ordered.response();
        List<String> names = ordered.columnsWhere((column, cells) -> follows(cells, y)).stream()
                .filter(column -> !isClock(table, column))
                .mapToObj(column -> table.raw().units().column(column).column())
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The response \"" + response + "\" is in exactly the order of " + Notes.list(names)
                        + ". A column that was computed from it hides all others, so leave it out with --ignore.");
    }

    /** Whether the cells are a monotone function of the responses, which are in order. */
    private static boolean follows(double[] cells, double[] y) {
        int rises = 0;
        int falls = 0;
        int flats = 0;
        int splits = 0;
        int seen = 0;
        int longestRun = 0;
        for (int i = 0, last = -1, run = 0; i < cells.length; i++) {
            if (Double.isNaN(cells[i])) {
                continue;
            }
            if (last >= 0 && y[i] == y[last]) {
                splits += cells[i] == cells[last] ? 0 : 1;
            } else if (last >= 0) {
                rises += cells[i] > cells[last] ? 1 : 0;
                falls += cells[i] < cells[last] ? 1 : 0;
                flats += cells[i] == cells[last] ? 1 : 0;
                run = 0;
            }
            longestRun = Math.max(longestRun, ++run);
            seen++;
            last = i;
        }
        int steps = Math.max(rises, falls);
        int slips = Math.min(rises, falls) + splits;
        boolean fewClasses = slips + flats == 0 && 2 * steps < seen && seen - longestRun >= FEWEST_IN_MINORITY;
        return fewClasses || steps >= FEWEST_STEPS + STEPS_PER_SLIP * slips;
    }

    /** A total that only grows is in the order of its years too. */
    private static boolean isClock(CheckedTable table, int column) {
        return table.raw().units().column(column).dates() != null
                || RowNumbers.risesByOne(table.raw().column(column));
    }
}
