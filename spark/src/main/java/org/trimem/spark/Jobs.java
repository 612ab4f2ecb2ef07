package org.trimem.spark;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkThrowable;
import org.trimem.api.InputException;
import org.trimem.api.TrimemException;

/** Runs Spark's actions so that they fail, and are cancelled, as work on this machine's threads would be. */
final class Jobs {
    /** Spark's name for the failures of a damaged file, and of a CSV line with too few or too many cells. */
    private static final String UNREADABLE = "FAILED_READ_FILE";
    /** Enough for a cause, and less than a wide table's line. */
    private static final int QUOTED = 300;

    private Jobs() {}

    /**
     * The result of some actions. What a task threw is thrown again, so that a plugin can be blamed for it.
     *
     * @throws CancellationException if this thread is interrupted; its flag stays set, and its job is cancelled
     * @throws TrimemException if Spark fails for a reason of its own
     */
    static <T> T run(SparkContext spark, Callable<T> actions) {
        checkInterrupt();
        String tag = "trimem-" + UUID.randomUUID();
        spark.addJobTag(tag);
        try {
            return actions.call();
        } catch (InterruptedException e) {
            spark.cancelJobsWithTag(tag);
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw translated(e);
        } finally {
            spark.removeJobTag(tag);
        }
    }

    /** Frees something on the executors. Spark would swallow this thread's interrupt, so that is put aside meanwhile. */
    static void release(Runnable freeing) {
        boolean interrupted = Thread.interrupted();
        try {
            freeing.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static RuntimeException translated(Exception failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof SparkThrowable known
                    && String.valueOf(known.getCondition()).startsWith(UNREADABLE)) {
                String file = known.getMessageParameters().getOrDefault("path", "A file of the table");
                return new InputException(
                        file + " cannot be read: " + firstLine(Throwables.getRootCause(cause))
                                + " Correct the file, or leave it out.",
                        failure);
            }
        }
        return failure.getCause() instanceof RuntimeException inTask
                ? inTask
                : new TrimemException("Spark failed: " + firstLine(failure) + " Its log has the rest.", failure);
    }

    /** The start of a failure's message, as a sentence. Spark's go on with records, query plans and stack traces. */
    static String firstLine(Throwable failure) {
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return Ascii.truncate(line.endsWith(".") ? line : line + ".", QUOTED, "...");
    }

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves its flag set. */
    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("The fit was interrupted.");
    }
}
