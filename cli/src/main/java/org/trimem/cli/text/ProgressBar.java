package org.trimem.cli.text;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Progress;

/**
 * One line on an interactive terminal that shows what a long run is doing, and is gone when it ends. It is redrawn by a
 * thread of its own, so its clock runs in a stage that has nothing to report.
 */
public final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    /** A run that is over by then needs no bar. */
    private static final long DELAY_NANOS = 700_000_000L;

    private static final long TICK_MILLIS = 250;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final LongSupplier clock;
    private final long began;
    private final Timer ticks = new Timer("trimem-progress", true);
    private @Nullable Progress last;
    private String shown = "";

    /** A bar that tells the time, in nanoseconds, by that clock. */
    public ProgressBar(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
        began = clock.getAsLong();
        ticks.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        redraw();
                    }
                },
                TICK_MILLIS,
                TICK_MILLIS);
    }

    /** A bar on that terminal, which shows nothing unless the terminal is interactive and progress is wanted. */
    public static ProgressBar on(Terminal terminal, boolean wanted) {
        return new ProgressBar(
                wanted && terminal.interactive() ? terminal.err() : new PrintWriter(Writer.nullWriter()),
                System::nanoTime);
    }

    @Override
    public synchronized void accept(Progress progress) {
        last = progress;
        redraw();
    }

    synchronized void redraw() {
        long elapsed = clock.getAsLong() - began;
        if (last != null && elapsed >= DELAY_NANOS) {
            int done = (int) (WIDTH * last.fraction());
            show("[" + "#".repeat(done) + ".".repeat(WIDTH - done) + "] " + last.activity() + ", "
                    + elapsed / 1_000_000_000L + " s");
        }
    }

    /** Takes the line away, until there is progress again. */
    public synchronized void clear() {
        last = null;
        show("");
    }

    @Override
    public void close() {
        ticks.cancel();
        clear();
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }
}
