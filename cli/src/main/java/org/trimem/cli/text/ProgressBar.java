package org.trimem.cli.text;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.trimem.api.Progress;

/** One line on an interactive terminal that shows how far a long fit has come, and is gone when it ends. */
public final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    /** A fit that is over by then needs no bar. */
    private static final long DELAY_NANOS = 700_000_000L;

    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final LongSupplier clock;
    private final long began;
    private String shown = "";

    /** A bar that tells the time, in nanoseconds, by that clock. */
    public ProgressBar(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
        began = clock.getAsLong();
    }

    @Override
    public void accept(Progress progress) {
        long elapsed = clock.getAsLong() - began;
        if (elapsed >= DELAY_NANOS) {
            int done = (int) (WIDTH * progress.fraction());
            show("[" + "#".repeat(done) + ".".repeat(WIDTH - done) + "] " + progress.activity() + ", "
                    + elapsed / 1_000_000_000L + " s");
        }
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }
}
