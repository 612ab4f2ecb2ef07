package org.trimem.reader.hdf5;

import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.io.spi.TableSink;

/**
 * A sparse matrix as SciPy stores it: the values, the index of each within its row or column, and where each row or
 * column starts among them.
 *
 * @param folder the group of {@code data}, {@code indices} and {@code indptr}
 * @param byRow whether the pointers are those of rows
 */
record Compressed(Folder folder, boolean byRow) {
    /** Begins a table of that shape, and adds the cells block by block, so that they are never in memory twice. */
    void read(long rows, long columns, TableSink table) {
        Cells data = folder.cells("data");
        Cells indices = folder.cells("indices");
        Cells pointers = folder.cells("indptr");
        table.begin(rows, columns, data.size());
        if (pointers.size() != (byRow ? rows : columns) + 1) {
            throw inconsistent(table);
        }
        double[] starts = pointers.numbers();
        long stored = (long) starts[starts.length - 1];
        if (starts[0] != 0
                || stored > Math.min(data.size(), indices.size())
                || IntStream.range(1, starts.length).anyMatch(i -> starts[i] < starts[i - 1])) {
            throw inconsistent(table);
        }
        int line = 0;
        for (long offset = 0; offset < stored; offset += Cells.BLOCK_CELLS) {
            int length = (int) Math.min(Cells.BLOCK_CELLS, stored - offset);
            double[] values = data.block(offset, length);
            double[] places = indices.block(offset, length);
            for (int k = 0; k < length; k++) {
                while ((long) starts[line + 1] <= offset + k) {
                    line++;
                }
                int place = (int) places[k];
                table.add(byRow ? line : place, byRow ? place : line, values[k]);
            }
        }
    }

    private static InputException inconsistent(TableSink table) {
        return table.refuse("the sparse matrix does not agree with its own pointers. Export it again.");
    }
}
