package org.trimem.io.table;

import org.trimem.io.message.Origin;

/**
 * Takes a file's numbers record by record, and hands them back column by column. It lets go of what it has handed back,
 * so a table is never in memory twice.
 */
public sealed interface NumberGrid permits RecordsAsRows, RecordsAsColumns {
    /** An empty grid for records of {@code width} numbers, each of which is a column if {@code transposed}. */
    static NumberGrid of(int width, boolean transposed, Origin origin) {
        return transposed ? new RecordsAsColumns(origin) : new RecordsAsRows(width, origin);
    }

    /** Copies the next record. */
    void add(double[] record);

    /** The next column's cells, in an array that is the caller's until the next call. No record may follow. */
    double[] nextColumn();
}
