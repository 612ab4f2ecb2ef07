package org.trimem.core.scan;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.trimem.api.Column;
import org.trimem.api.spi.Design;

/** The column scan on this machine's threads. */
public final class ThreadedScan implements ColumnScan {
    /** Less work than this is not worth handing to another thread. */
    private static final int LEAST_CELLS = 1 << 16;
    /** Enough blocks to keep many cores level, and few enough that each block's scratch space is cheap. */
    private static final int MOST_BLOCKS = 64;

    private final List<Column.Numbers> stored;
    private final int rows;
    private final int threads;
    private final ExecutorService pool;

    /** A scan of those columns, at least one, on that many threads. With one, the caller does the work. */
    public ThreadedScan(List<Column.Numbers> stored, int threads) {
        this.stored = stored;
        rows = stored.get(0).size();
        this.threads = threads;
        pool = OrderedJobs.threads(threads, "trimem-scan");
    }

    @Override
    public <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
        int width = Math.max(
                1 + LEAST_CELLS / (1 + (view.rows() == null ? rows : view.rows().length)),
                1 + columns.length / MOST_BLOCKS);
        boolean parallel = threads > 1 && columns.length > width;
        try (OrderedJobs<T> jobs = new OrderedJobs<>(pool, 2L * threads, sink)) {
            for (int from = 0; from < columns.length; from += width) {
                Cancellation.check();
                int[] block = Arrays.copyOfRange(columns, from, Math.min(columns.length, from + width));
                if (parallel) {
                    jobs.submit(() -> function.apply(block, view.reader(stored::get, rows)));
                } else {
                    sink.accept(function.apply(block, view.reader(stored::get, rows)));
                }
            }
            jobs.finish();
        }
    }

    @Override
    public double[][] inHand(View view, int[] columns, Design.ColumnFunction function) {
        return map(view, columns, function);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
