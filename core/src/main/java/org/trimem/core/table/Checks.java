package org.trimem.core.table;

import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.numerics.Samples;

/** Warns of what is suspicious in a table, and would spoil a fit without showing in it. No cell is changed. */
public final class Checks {
    /** A code or a tie that matters shows in this many rows. */
    private static final int SAMPLED_ROWS = 2000;

    /** What holds for every column shows in this many. */
    private static final int SAMPLED_COLUMNS = 32;

    private Checks() {}

    /** Looks at a table's raw rows, in which none is repeated for its weight. */
    public static void warn(TableDesign raw, Notes notes) {
        TableDesign sample = raw.subset(Samples.evenly(raw.rows(), SAMPLED_ROWS));
        int[] some = Samples.evenly(raw.columns(), SAMPLED_COLUMNS);
        GapCodes.warning(sample).ifPresent(notes::warn);
        RepeatedRows.warning(raw).ifPresent(notes::warn);
        SummaryRows.warning(raw, some).ifPresent(notes::warn);
        counter(raw).ifPresent(notes::warn);
    }

    /** A column that counts the rows under a name which does not say so. It may be a time, so it stays in. */
    private static Optional<String> counter(TableDesign raw) {
        if (raw.rows() < RowNumbers.FEWEST_ROWS || raw.columns() < 2) {
            return Optional.empty();
        }
        double[][] starts = raw.subset(
                        IntStream.range(0, RowNumbers.FEWEST_ROWS).toArray())
                .mapColumns((column, cells) -> new double[] {RowNumbers.risesByOne(cells) ? cells[0] : Double.NaN});
        return IntStream.range(0, starts.length)
                .filter(column -> starts[column][0] == 0 || starts[column][0] == 1)
                .filter(column -> RowNumbers.risesByOne(raw.column(column)))
                .mapToObj(column -> "Column \"" + raw.units().column(column).name()
                        + "\" counts the rows. If it is only a row number, leave it out with --id or --ignore.")
                .findFirst();
    }
}
