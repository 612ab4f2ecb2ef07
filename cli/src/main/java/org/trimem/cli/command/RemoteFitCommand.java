package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.cli.text.ProgressBar;
import org.trimem.cli.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** {@code trimem fit} for a table that is kept on other machines, with the same options, errors and exit codes. */
@Command(
        name = "trimem-spark.jar",
        description = "Fit a model to a table on Spark, and print a summary.",
        footer = "%nFiles are written on the driver. Pass plugins to spark-submit with --jars.")
public final class RemoteFitCommand implements Runnable {
    /** Where the table is. Its own picocli annotations say which table, and how to read it. */
    public interface Site {
        /** The files on this machine that the table is read from, which no output may replace. */
        List<Path> files();

        /** Opens the table, for the caller to close. */
        FitTable open(FitTable.Request request);
    }

    private final Terminal terminal;
    private final Site site;

    @Mixin
    private FitOptions fit = new FitOptions();

    private RemoteFitCommand(Terminal terminal, Site site) {
        this.terminal = terminal;
        this.site = site;
    }

    /** Runs one fit, and returns its exit code. */
    public static int run(Terminal terminal, Site site, String... arguments) {
        RootCommand root = new RootCommand(terminal);
        CommandLine line = new CommandLine(new RemoteFitCommand(terminal, site))
                .addMixin("root", root)
                .addMixin("site", site)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> root.failure(e))
                .setParameterExceptionHandler((e, given) -> root.misuse(e));
        // Both speak of this machine alone.
        CommandSpec options = line.getCommandSpec();
        Stream.of("--threads", "--plugins").map(options::findOption).forEach(options::remove);
        OptionGroups.install(line);
        try {
            return line.setOut(terminal.out()).setErr(terminal.err()).execute(arguments);
        } catch (OutOfMemoryError e) {
            return root.failure(new InputException("The driver ran out of memory. Raise --driver-memory.", e));
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    @Override
    public void run() {
        // Spark has a progress bar of its own.
        fit.run(terminal, ProgressBar.on(terminal, false), site.files(), site::open);
    }
}
