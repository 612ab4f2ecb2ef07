package org.trimem.core.table;

import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.ModelState;
import org.trimem.api.Units;
import org.trimem.core.scan.ColumnScan;

/**
 * A table as numbers.
 *
 * @param scan its columns, one for each variable of the units
 * @param response the responses; all missing cells if there are none
 * @param units the columns' names and how to standardise them
 * @param groups the rows' groups, if they have any
 * @param weights how often each row counts, if not once
 * @param offset what is added to each row's linear predictor, if anything is
 * @param roles the further columns that say something of each row
 * @param facts what they say
 * @param placed the columns that the user has placed in the fit
 */
public record Encoded(
        ColumnScan scan,
        Column.Numbers response,
        Units units,
        @Nullable Groups groups,
        @Nullable RowWeights weights,
        Column.@Nullable Numbers offset,
        ModelState.Roles roles,
        RowFacts facts,
        ColumnRoles placed)
        implements AutoCloseable {
    /** A table in which no further column has a role. */
    public Encoded(
            ColumnScan scan,
            Column.Numbers response,
            Units units,
            @Nullable Groups groups,
            @Nullable RowWeights weights,
            Column.@Nullable Numbers offset) {
        this(scan, response, units, groups, weights, offset, ModelState.Roles.NONE, RowFacts.NONE, ColumnRoles.NONE);
    }

    /** The number of rows. */
    public int rows() {
        return response.size();
    }

    @Override
    public void close() {
        scan.close();
    }
}
