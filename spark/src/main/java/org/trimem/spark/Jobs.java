package org.trimem.spark;

import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkContext;
import org.trimem.api.TrimemException;
import org.trimem.core.scan.Cancellation;

/** Runs Spark's actions so that they fail, and are cancelled, as work on this machine's threads would be. */
final class Jobs {
    private Jobs() {}

    /**
     * The result of some actions. What a task threw is thrown again, so that a plugin can be blamed for it.
     *
     * @throws CancellationException if this thread is interrupted; its flag stays set, and its job is cancelled
     * @throws TrimemException if Spark fails for a reason of its own
     */
    static <T> T run(SparkContext spark, Callable<T> actions) {
        Cancellation.check();
        String tag = "trimem-" + UUID.randomUUID();
        spark.addJobTag(tag);
        try {
            return actions.call();
        } catch (InterruptedException e) {
            spark.cancelJobsWithTag(tag);
            Thread.currentThread().interrupt();
            throw new CancellationException("The fit was interrupted.");
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw e.getCause() instanceof RuntimeException inTask
                    ? inTask
                    : new TrimemException("Spark failed: " + firstLine(e) + " Its log has the rest.", e);
        } finally {
            spark.removeJobTag(tag);
        }
    }

    /** Spark's messages go on with query plans and stack traces. */
    static String firstLine(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
