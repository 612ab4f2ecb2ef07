package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code trimem fit} for a table that is kept on other machines, with the same options, errors and exit codes. */
@Command(
        name = "trimem-spark.jar",
        description = "Fit a model to a table on Spark, and print a summary.",
        footer = "%nPass plugins to spark-submit with --jars.")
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

    @Option(names = "--out", paramLabel = "FILE", description = "Write the model file, on the driver.")
    private @Nullable Path out;

    @Option(names = "--rows", paramLabel = "FILE", description = "Write the rows file, on the driver.")
    private @Nullable Path rows;

    @Option(names = "--json", description = "Print the model file, not the summary.")
    private boolean json;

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
        Optional<OutputFile> modelFile = outputs.claim("--out", out);
        Optional<OutputFile> rowsFile = outputs.claim("--rows", rows);

        FitResult result = site.fit(plan, columns::apply);
        result.diagnostics().notes().forEach(note -> terminal.tell("note", note));
        modelFile.ifPresent(file -> file.write(writer -> writer.write(ModelFiles.toJson(result))));
        rowsFile.ifPresent(file -> file.write(site.rows(result)));
        ShowCommand.print(result, json, terminal);
    }
}
