package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Trimem;
import org.trimem.io.OutputFile;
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

        /**
         * Fits the table.
         *
         * @param roles gives the columns their roles; it looks only at their names
         */
        FitResult fit(Trimem plan, UnaryOperator<Dataset> roles);

        /** The rows file of the table that was just fitted. */
        OutputFile.Content rows(FitResult result);
    }

    private final Terminal terminal;
    private final Site site;

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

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
        Trimem plan = model.toFit(terminal);
        plan.check();
        Outputs outputs = new Outputs(
                Stream.concat(site.files().stream(), model.files().stream()).toList());
        ResultOptions.Delivery delivery = results.claim(outputs, terminal);

        FitResult result = site.fit(plan, columns::apply);
        delivery.deliver(result, () -> site.rows(result), Map.of());
    }
}
