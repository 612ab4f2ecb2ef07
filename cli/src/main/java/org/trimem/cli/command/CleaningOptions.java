package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trimem.core.FittedModel;
import org.trimem.io.CellsFiles;
import org.trimem.io.OutputFile;
import picocli.CommandLine.Option;

/** The files that show a table's wild cells, and the table without them. */
final class CleaningOptions {
    @Option(names = "--cells", paramLabel = "FILE", description = "Write each wild cell, with what was expected there.")
    private @Nullable Path cells;

    @Option(
            names = "--cleaned",
            paramLabel = "FILE",
            description = "Write the table with its missing cells filled and its wild cells replaced.")
    private @Nullable Path cleaned;

    /** Checks the files, before the work starts. */
    Claimed claim(Outputs outputs) {
        return new Claimed(outputs.claim("--cells", cells), outputs.claim("--cleaned", cleaned));
    }

    /** The places that were claimed. */
    record Claimed(Optional<OutputFile> cells, Optional<OutputFile> cleaned) {
        /** What goes into each. Nothing is cleaned unless one was claimed. */
        Map<OutputFile, OutputFile.Content> contents(Supplier<FittedModel.Cleaning> cleaner) {
            Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
            if (cells.isPresent() || cleaned.isPresent()) {
                FittedModel.Cleaning cleaning = cleaner.get();
                cells.ifPresent(file -> files.put(file, CellsFiles.wild(cleaning.wildCells())));
                cleaned.ifPresent(file -> files.put(file, CellsFiles.table(cleaning.table())));
            }
            return files;
        }
    }
}
