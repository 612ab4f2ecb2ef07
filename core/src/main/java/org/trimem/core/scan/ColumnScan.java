package org.trimem.core.scan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Workers;

/**
 * A table's columns, wherever they are kept. Whatever touches all of them goes through {@link #scan}, which applies a
 * function to blocks of columns and hands over the results in block order. The blocks depend on the table's shape
 * alone, so a sum over them has the same bits however the work was spread.
 */
public interface ColumnScan {
    /**
     * Scans those columns of the view, which rise. The function may be sent to the data; the sink runs on the calling
     * thread.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink);

    /** The function's value on each of a few columns. They are brought to the function, which stays in this process. */
    double[][] inHand(View view, int[] columns, Design.ColumnFunction function);

    /** Who does work on cells that are in hand. */
    default Workers workers() {
        return Workers.NONE;
    }

    /** How many fits may use it at once, each on a thread of its own. */
    default int fitsAtOnce() {
        return 1;
    }

    /** Frees the threads, or whatever else does the work. */
    void close();

    /** The function's value on each of those columns, by a scan. */
    default double[][] map(View view, int[] columns, Design.ColumnFunction function) {
        List<double[]> values = new ArrayList<>(columns.length);
        BlockFunction<double[][]> each = (block, reader) -> {
            double[][] results = new double[block.length][];
            for (int p = 0; p < block.length; p++) {
                results[p] = function.apply(block[p], reader.read(block[p]));
            }
            return results;
        };
        scan(view, columns, each, results -> Collections.addAll(values, results));
        return values.toArray(double[][]::new);
    }

    /**
     * The work on one block.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    interface BlockFunction<T> extends Serializable {
        /** The result for those columns. */
        T apply(int[] block, View.Reader reader);
    }
}
