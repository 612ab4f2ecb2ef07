package org.trimem.core.scan;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Has jobs done side by side, and hands their results to a sink in the order of submission, on the submitting thread.
 *
 * @param <R> the result of a job
 */
public final class OrderedJobs<R> implements AutoCloseable {
    private final Queue<Future<R>> pending = new ArrayDeque<>();
    private final ExecutorService executor;
    private final long mostPending;
    private final Consumer<? super R> sink;

    /** Jobs for that executor. At most {@code mostPending} are in hand, which bounds the memory of finished ones. */
    public OrderedJobs(ExecutorService executor, long mostPending, Consumer<? super R> sink) {
        this.executor = executor;
        this.mostPending = mostPending;
        this.sink = sink;
    }

    /** That many daemon threads, which start on first need. */
    public static ExecutorService threads(int count, String name) {
        return Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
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
        sink.accept(resultOf(pending.element()));
        pending.remove();
    }

    /** Waits for a job, and throws what it threw. */
    static <R> R resultOf(Future<R> job) {
        Cancellation.check();
        try {
            return job.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.signal();
        }
    }

    /** Interrupts the jobs that are left, and drops their results. */
    @Override
    public void close() {
        pending.forEach(future -> future.cancel(true));
    }
}
