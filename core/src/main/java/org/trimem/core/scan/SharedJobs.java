package org.trimem.core.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Numbered jobs that the calling thread does, with the help of others. Each takes the next job until none is left, so short jobs never
 * wait for a helper to wake.
 *
 * @param <R> the result of a job
 */
final class SharedJobs<R> {

    private final List<FutureTask<R>> jobs;
    private final AtomicInteger next = new AtomicInteger();

    private SharedJobs(int count, IntFunction<R> job) {
        jobs = new ArrayList<>(count);
        for (int number = 0; number < count; number++) {
            int own = number;
            jobs.add(new FutureTask<>(() -> job.apply(own)));
        }
    }

    /** The results in their order, with the help of at most that many of an executor's threads. The first failure in that order is thrown. */
    static <R> List<R> map(int count, IntFunction<R> job, Executor executor, int helpers) {
        SharedJobs<R> shared = new SharedJobs<>(count, job);
        for (int helper = 0; helper < Math.min(helpers, count - 1); helper++) {
            executor.execute(shared::work);
        }
        try {
            shared.work();
            List<R> results = new ArrayList<>(count);
            for (FutureTask<R> own : shared.jobs) {
                results.add(OrderedJobs.resultOf(own));
            }
            return results;
        } finally {
            shared.jobs.forEach(own -> own.cancel(true));
        }
    }

    private void work() {
        for (int number = next.getAndIncrement();
                number < jobs.size() && !Thread.currentThread().isInterrupted();
                number = next.getAndIncrement()) {
            jobs.get(number).run();
        }
    }
}
