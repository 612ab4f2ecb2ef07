package org.trimem.io.background;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** A second thread for a reader. It starts with its first job, and never keeps the program alive. */
public final class Worker implements AutoCloseable {
    private final ExecutorService executor;

    /** A worker whose thread has that name. */
    public Worker(String name) {
        executor = Executors.newSingleThreadExecutor(jobs -> {
            Thread thread = new Thread(jobs, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /**
     * Work that has been started.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    public interface Job<T> {
        /** Waits for the result. An error, such as a full heap, is thrown as it is. */
        T await() throws IOException;
    }

    /** Starts the work, once all earlier work is done. */
    public <T> Job<T> start(Callable<T> work) {
        Future<T> result = executor.submit(work);
        return () -> await(result);
    }

    private static <T> T await(Future<T> result) throws IOException {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("reading was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        }
    }

    /** Waits for the thread to end. It is not interrupted, since that would close a file that it shares. */
    @Override
    public void close() {
        executor.shutdown();
        try {
            executor.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
