package org.trimem.core.scan;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "trimem-scan");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
        int width = Math.max(
                1 + LEAST_CELLS / (1 + (view.rows() == null ? rows : view.rows().length)),
                1 + columns.length / MOST_BLOCKS);
        boolean parallel = threads > 1 && columns.length > width;
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            for (int from = 0; from < columns.length; from += width) {
                Cancellation.check();
                int[] block = Arrays.copyOfRange(columns, from, Math.min(columns.length, from + width));
                if (!parallel) {
                    sink.accept(function.apply(block, view.reader(stored::get, rows)));
                    continue;
                }
                // A short queue bounds the memory that finished blocks hold.
                if (pending.size() == 2 * threads) {
                    sink.accept(await(pending.remove()));
                }
                pending.add(pool.submit(() -> function.apply(block, view.reader(stored::get, rows))));
            }
            while (!pending.isEmpty()) {
                sink.accept(await(pending.remove()));
            }
        } finally {
            pending.forEach(future -> future.cancel(true));
        }
    }

    @Override
    public double[][] inHand(View view, int[] columns, Design.ColumnFunction function) {
        return map(view, columns, function);
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The fit was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
