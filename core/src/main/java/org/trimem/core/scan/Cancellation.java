package org.trimem.core.scan;

import java.util.concurrent.CancellationException;

/** Cancellation by interrupt. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw signal();
        }
    }

    static CancellationException signal() {
        return new CancellationException("The work was interrupted.");
    }
}
