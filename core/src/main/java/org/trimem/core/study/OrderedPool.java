package org.trimem.core.study;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.trimem.core.scan.Cancellation;

/**
 * Does jobs side by side, and hands their results to a sink in the order of submission, on the submitting thread.
 *
 * @param <R> the result of a job
 */
public final class OrderedPool<R> implements AutoCloseable {
    /** Jobs in hand for each thread: enough that one slow job seldom idles the other threads. */
    private static final long LOOK_AHEAD = 8;

    private final Queue<Future<R>> pending = new ArrayDeque<>();
    private final Consumer<? super R> sink;
    private final ExecutorService executor;
    private final long mostPending;

    /** A pool of that many threads. */
    public OrderedPool(int threads, Consumer<? super R> sink) {
        this.sink = sink;
        mostPending = LOOK_AHEAD * threads;
        executor = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setNameFormat("trimem-study-%d")
                        .setDaemon(true)
                        .build());
    }

    /** Adds a job, after waiting for the oldest if too many are in hand. */
    public void submit(Callable<R> job) {
        if (pending.size() == mostPending) {
            deliverOldest();
        }
        pending.add(executor.submit(job));
    }

    /** Waits for every job. */
    public void finish() {
        while (!pending.isEmpty()) {
            deliverOldest();
        }
    }

    private void deliverOldest() {
        Cancellation.check();
        try {
            sink.accept(pending.remove().get());
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The study was interrupted.");
        }
    }

    /** Interrupts the jobs that are left, and drops their results. */
    @Override
    public void close() {
        executor.shutdownNow();
    }
}
