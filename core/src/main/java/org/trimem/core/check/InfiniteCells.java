package org.trimem.core.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;

/** Finds columns with too many infinite cells for accidents, as the logarithm of zero or a division by it leaves them. */
final class InfiniteCells implements Check {
    /** Fewer cells than this share, or than this many, are wild cells, which a fit withstands. */
    private static final double LEAST_SHARE = 0.05;

    private static final int FEWEST = 3;

    /** That share shows in this many rows. */
    private static final int SAMPLED_ROWS = 500;

    @Override
    public Optional<String> warning(CheckedTable table) {
        TableDesign sample = table.sample(SAMPLED_ROWS);
        List<String> names = Stream.concat(
                        table.response().filter(name -> hasMany(sample.response())).stream(),
                        sample.columnsWhere((column, cells) -> hasMany(cells)).stream()
                                .mapToObj(table::name))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Many cells of " + Notes.list(names) + " are infinite, which costs the fit their rows or"
                        + " their column. If they are logarithms of zero, take log(x + 1) instead; if they stand for gaps,"
                        + " pass --missing Inf --missing -Inf.");
    }

    private static boolean hasMany(double[] cells) {
        int infinite = 0;
        for (double cell : cells) {
            infinite += Double.isInfinite(cell) ? 1 : 0;
        }
        return infinite >= Math.max(FEWEST, LEAST_SHARE * cells.length);
    }
}
