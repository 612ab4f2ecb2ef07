package org.trimem.cli.command;

import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trimem fit}. */
@Command(name = "fit", description = "Fit a model to a table, and print a summary.")
final class FitCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "TABLE",
            description =
                    "CSV, .xlsx, Parquet, .h5ad, a 10x or Parquet folder or another format of the manual; - for standard input.")
    private String table = "";

    @Mixin
    private FitOptions options = new FitOptions();

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Mixin
    private TableOptions reading = new TableOptions();

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (ProgressBar bar = ProgressBar.on(terminal, !quiet)) {
            options.run(
                    terminal,
                    bar,
                    TableOptions.files(table),
                    request -> new LocalTable(
                            reading.read(table, terminal.in(), reader -> reader.withoutSamples(options.ignored())),
                            request));
        }
    }
}
