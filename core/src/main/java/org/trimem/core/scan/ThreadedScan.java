package org.trimem.core.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Workers;

/** The column scan on this machine's threads. */
public final class ThreadedScan implements ColumnScan, Workers {
    /** Less work than this is not worth handing to another thread. */
    private static final int LEAST_CELLS = 1 << 16;
    /** Enough blocks to keep many cores level, and few enough that each block's scratch space is cheap. */
    private static final int MOST_BLOCKS = 64;

    /** Logarithms take longer than the rest of a pass, so those of up to this many cells are kept. */
    private static final int MOST_KEPT = 4_000_000;

    /** The tables of the fits that run at once have at most this many cells together. */
    private static final long CELLS_AT_ONCE = 4_000_000;

    private final List<Column.Numbers> stored;
    private final int rows;
    private final int threads;
    private final ExecutorService pool;
    private @Nullable Kept kept;

    /** The stored columns under a transform. */
    private record Kept(CellTransform logarithms, List<Column.Numbers> columns) {}

    /** A scan of those columns on that many threads. With one, the caller does the work. */
    public ThreadedScan(List<Column.Numbers> stored, int threads) {
        this.stored = stored;
        rows = stored.isEmpty() ? 0 : stored.get(0).size();
        this.threads = threads;
        pool = OrderedJobs.threads(threads, "trimem-scan");
        Kernels.expect((long) rows * stored.size());
    }

    @Override
    public <T> void scan(View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
        CellTransform logarithms = view.logarithms();
        if (logarithms == null || (long) rows * stored.size() > MOST_KEPT) {
            scan(stored, view, columns, function, sink);
        } else {
            scan(transformed(logarithms), view.transformed(null), columns, function, sink);
        }
    }

    // A design and all its views share one instance of their transform.
    @SuppressWarnings("ReferenceEquality")
    private synchronized List<Column.Numbers> transformed(CellTransform logarithms) {
        if (kept == null || kept.logarithms() != logarithms) {
            View all = View.raw(stored.size()).transformed(logarithms);
            List<Column.Numbers> columns = new ArrayList<>();
            BlockFunction<List<Column.Numbers>> copies = (block, reader) -> Arrays.stream(block)
                    .mapToObj(j -> new Column.Numbers(stored.get(j).name(), reader.read(j)))
                    .toList();
            scan(stored, all, all.places(), copies, columns::addAll);
            kept = new Kept(logarithms, columns);
        }
        return kept.columns();
    }

    private <T> void scan(
            List<Column.Numbers> source, View view, int[] columns, BlockFunction<T> function, Consumer<T> sink) {
        int width = Math.max(
                1 + LEAST_CELLS / (1 + (view.rows() == null ? rows : view.rows().length)),
                1 + columns.length / MOST_BLOCKS);
        boolean parallel = threads > 1 && columns.length > width;
        try (OrderedJobs<T> jobs = new OrderedJobs<>(pool, 2L * threads, sink)) {
            for (int from = 0; from < columns.length; from += width) {
                Cancellation.check();
                int[] block = Arrays.copyOfRange(columns, from, Math.min(columns.length, from + width));
                if (parallel) {
                    jobs.submit(() -> function.apply(block, view.reader(source::get, rows)));
                } else {
                    sink.accept(function.apply(block, view.reader(source::get, rows)));
                }
            }
            jobs.finish();
        }
    }

    @Override
    public double[][] inHand(View view, int[] columns, Design.ColumnFunction function) {
        return map(view, columns, function);
    }

    /** One fit of a larger table keeps the threads busy, and several would multiply its memory. */
    @Override
    public int fitsAtOnce() {
        return (int) Math.max(1, Math.min(threads, CELLS_AT_ONCE / (1 + (long) rows * (1 + stored.size()))));
    }

    @Override
    public Workers workers() {
        return threads > 1 ? this : Workers.NONE;
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> job) {
        return SharedJobs.map(count, job, pool, threads - 1);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
