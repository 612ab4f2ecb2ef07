package org.trimem.core.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.trimem.api.spi.Design;

/**
 * Applies a function to fixed blocks of columns and hands over the results in block order. The blocks depend on the
 * table's shape alone, so a sum over them has the same bits however the work was spread.
 */
public interface ColumnScan {
    /**
     * Scans those columns. The sink runs on the calling thread.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    <T> void scan(Cells table, int[] columns, BlockFunction<T> function, Consumer<T> sink);

    /** The function's value on each of those columns. */
    default double[][] map(Cells table, int[] columns, Design.ColumnFunction function) {
        List<double[]> values = new ArrayList<>(columns.length);
        BlockFunction<double[][]> each = (block, reader) -> {
            double[][] results = new double[block.length][];
            Arrays.setAll(results, p -> function.apply(block[p], reader.read(block[p])));
            return results;
        };
        scan(table, columns, each, results -> Collections.addAll(values, results));
        return values.toArray(double[][]::new);
    }

    /**
     * The work on one block.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    interface BlockFunction<T> {
        /** The result for those columns. */
        T apply(int[] block, Cells.Reader reader);
    }
}
