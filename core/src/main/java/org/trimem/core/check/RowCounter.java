package org.trimem.core.check;

import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.core.table.RowNumbers;
import org.trimem.core.table.TableDesign;

/** Finds a column that counts the rows under a name which does not say so. It may be a time, so it stays in. */
final class RowCounter implements Check {
    @Override
    public Optional<String> warning(CheckedTable table) {
        TableDesign raw = table.raw();
        if (raw.rows() < RowNumbers.FEWEST_ROWS || raw.columns() < 2) {
            return Optional.empty();
        }
        return raw
                .subset(IntStream.range(0, RowNumbers.FEWEST_ROWS).toArray())
                .columnsWhere((column, cells) -> (cells[0] == 0 || cells[0] == 1) && RowNumbers.risesByOne(cells))
                .stream()
                .filter(column -> RowNumbers.risesByOne(raw.column(column)))
                .mapToObj(column -> "Column \"" + table.name(column)
                        + "\" counts the rows. If it is only a row number, leave it out with --id or --ignore.")
                .findFirst();
    }
}
