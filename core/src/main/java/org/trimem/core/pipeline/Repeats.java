package org.trimem.core.pipeline;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.trimem.api.Progress;
import org.trimem.core.scan.OrderedJobs;
import org.trimem.core.table.TableDesign;

/** Repeats a whole fit, as many times at once as the table's store has room for. The outcomes arrive in order, so threads change nothing. */
final class Repeats {
    private Repeats() {}

    /**
     * Runs that many repeats on a table.
     *
     * @param stage what progress calls them
     * @param jobs gives each one's work, on the calling thread and in order
     * @param sink takes each one's outcome, likewise
     */
    static <T> void run(
            TableDesign table,
            int count,
            String stage,
            Settings settings,
            IntFunction<Supplier<T>> jobs,
            Consumer<T> sink) {
        int atOnce = table.fitsAtOnce();
        AtomicInteger done = new AtomicInteger();
        Consumer<T> counted = outcome -> {
            sink.accept(outcome);
            settings.onProgress().accept(new Progress(stage, done.incrementAndGet() / (double) count));
        };
        settings.onProgress().accept(new Progress(stage, 0));
        ExecutorService threads = OrderedJobs.threads(atOnce, "trimem-repeat");
        try (OrderedJobs<T> ordered = new OrderedJobs<>(threads, 2L * atOnce, counted)) {
            for (int number = 0; number < count; number++) {
                Supplier<T> job = jobs.apply(number);
                if (atOnce == 1) {
                    counted.accept(job.get());
                } else {
                    ordered.submit(job::get);
                }
            }
            ordered.finish();
        } finally {
            threads.shutdownNow();
        }
    }
}
