package org.trimem.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.trimem.api.Progress;

class ProgressBarTest {
    @Test
    void itShowsOnlyOnALongFitAndLeavesNothingBehind() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), clock::get)) {
            bar.accept(new Progress("Fitting", 0.1));
            assertThat(err.toString()).isEmpty();

            clock.set(2_000_000_000L);
            bar.accept(new Progress("Fitting", 0.5));
            assertThat(err.toString()).endsWith("[###############...............] Fitting, 2 s");

            clock.set(7_000_000_000L);
            bar.redraw();
            assertThat(err.toString()).endsWith("Fitting, 7 s");
        }
        assertThat(err.toString()).endsWith("\r" + " ".repeat(45) + "\r");
    }
}
