package org.trimem.core.prepare;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.ModelState;
import org.trimem.core.table.TableDesign;

/**
 * A table that is ready to fit.
 *
 * @param design the usable rows, in standard units
 * @param screened those of them that are not outliers by their size
 * @param tied the columns in which most cells are the same
 * @param sizeRule what makes a size an outlier's; null if no row is ever an outlier
 * @param names the name of each encoded column, with those that were then left out
 */
public record Prepared(
        TableDesign design,
        TableDesign screened,
        BitSet tied,
        ModelState.@Nullable OutlierRule sizeRule,
        List<String> names) {
    /** The usable rows that are outliers by their size. */
    public TableDesign screenedOut() {
        BitSet kept = new BitSet();
        IntStream.range(0, screened.rows()).map(screened::tableRow).forEach(kept::set);
        return design.where(i -> !kept.get(design.tableRow(i)));
    }

    /** The share of the screened rows that may be outliers. The others use up part of the trim; half is kept, as wariness costs little. */
    public double trimLeft(double trim) {
        return Math.max(trim / 2, (trim * design.rows() - (design.rows() - screened.rows())) / screened.rows());
    }
}
