package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trimem.api.FitResult;
import org.trimem.cli.text.Terminal;
import org.trimem.io.ModelFiles;
import org.trimem.io.OutputFile;
import picocli.CommandLine.Option;

/** Where the result of a fit goes, wherever its table is kept. */
final class ResultOptions {
    @Option(names = "--out", paramLabel = "FILE", description = "Write the model file.")
    private @Nullable Path out;

    @Option(
            names = "--rows",
            paramLabel = "FILE",
            description = "Write each row's component, outlier flag and prediction.")
    private @Nullable Path rows;

    @Option(names = "--json", description = "Print the model file, not the summary.")
    private boolean json;

    /** Checks the files, before the fit starts. */
    Delivery claim(Outputs outputs, Terminal terminal) {
        return new Delivery(outputs.claim("--out", out), outputs.claim("--rows", rows), json, terminal);
    }

    /** The places that were claimed. */
    record Delivery(Optional<OutputFile> modelFile, Optional<OutputFile> rowsFile, boolean json, Terminal terminal) {
        /** Tells the notes, writes these files and the further ones, and prints the result. */
        void deliver(FitResult result, Supplier<OutputFile.Content> rows, Map<OutputFile, OutputFile.Content> further) {
            result.diagnostics().notes().forEach(note -> terminal.tell("note", note));
            Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
            modelFile.ifPresent(file -> files.put(file, writer -> writer.write(ModelFiles.toJson(result))));
            rowsFile.ifPresent(file -> files.put(file, rows.get()));
            files.putAll(further);
            OutputFile.writeAll(files);
            ShowCommand.print(result, json, terminal);
        }

        /** Prints that after the summary, or beside the notes if standard output is JSON. */
        void print(String text) {
            (json ? terminal.err() : terminal.out()).print(text);
        }
    }
}
