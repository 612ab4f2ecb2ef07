package org.trimem.io.table;

import java.util.ArrayDeque;
import java.util.Queue;
import org.trimem.io.message.Origin;

/** The grid of a file that is already stored by column. */
final class RecordsAsColumns implements NumberGrid {
    private final Queue<double[]> columns = new ArrayDeque<>();
    private final Origin origin;

    RecordsAsColumns(Origin origin) {
        this.origin = origin;
    }

    @Override
    public void add(double[] record) {
        Limits.checkSize(record.length, columns.size() + 1L, origin);
        columns.add(record.clone());
    }

    @Override
    public double[] nextColumn() {
        return columns.remove();
    }
}
