package org.trimem.cli.command;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Progress;
import org.trimem.cli.study.Levels;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Study;
import org.trimem.core.Trial;
import picocli.CommandLine.Option;

/** How the runs of a study are done: from which seed, on how many threads, and with what sign of progress. */
final class RunOptions {
    /** With no terminal to draw a bar on, a log gets this many lines. */
    private static final int LOGGED = 10;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the first repeat; the others count up (default 1).")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs at a time (default: all cores). They change only the seconds.")
    private @Nullable Integer threads;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    Study<Levels, Levels> apply(Study<Levels, Levels> study) {
        return threads == null ? study.seed(seed) : study.seed(seed).threads(threads);
    }

    void run(Study<Levels, Levels> study, Terminal terminal, Consumer<Trial<Levels, Levels>> sink) {
        if (quiet) {
            study.run(sink);
            return;
        }
        try (ProgressBar bar = new ProgressBar(terminal.err(), System::nanoTime)) {
            study.run(sink.andThen(new Counter(study.runs().size(), terminal, bar)));
        }
    }

    private static final class Counter implements Consumer<Object> {
        private final int total;
        private final Terminal terminal;
        private final ProgressBar bar;
        private long done;

        Counter(int total, Terminal terminal, ProgressBar bar) {
            this.total = total;
            this.terminal = terminal;
            this.bar = bar;
        }

        @Override
        public void accept(Object trial) {
            done++;
            String count = done + " of " + total + " runs";
            if (terminal.interactive()) {
                bar.accept(new Progress(count, done / (double) total));
            } else if (LOGGED * done / total > LOGGED * (done - 1) / total) {
                terminal.tell("progress", count);
            }
        }
    }
}
