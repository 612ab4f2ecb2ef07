package org.trimem.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.trimem.api.InputException;
import org.trimem.core.Study;
import org.trimem.io.OutputFile;
import org.trimem.io.result.CsvFiles;

/**
 * A study's CSV while it grows. The file is replaced whole now and then, and never appended to, so it is sound however
 * the program ends, and a later study goes on from it.
 */
public final class RunLog implements AutoCloseable {
    /** The least time between two saves: what an interruption may cost. */
    private static final long PAUSE_NANOS = 1_000_000_000L;
    /** The pause is also this many times as long as the last save, so a large file does not slow the study. */
    private static final int PAUSE_TO_SAVE = 50;

    private final Map<List<String>, RunRow> rows = new LinkedHashMap<>();
    private final OutputFile file;
    private final LongSupplier clock;
    private long nextSave;
    private boolean unsaved;

    /**
     * Opens the log at that path, with the runs that are there already.
     *
     * @param clock tells the time in nanoseconds
     * @throws InputException if the path cannot be written, or holds something other than a study's runs
     */
    public RunLog(Path path, LongSupplier clock) {
        this.file = OutputFile.at(path, List.of());
        this.clock = clock;
        nextSave = clock.getAsLong();
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path + ": a study rewrites its file as it goes. Give --out an ordinary file.");
        }
        List<List<String>> records = Files.exists(path) ? CsvFiles.read(path) : List.of();
        if (!records.isEmpty() && !records.get(0).equals(RunRow.HEADER)) {
            throw new InputException(path + ": this file is not a study's, so it is left alone. Choose another --out.");
        }
        for (int r = 1; r < records.size(); r++) {
            RunRow row = new RunRow(records.get(r));
            try {
                List.of("error", "precision", "recall", "seconds").forEach(row::number);
            } catch (NumberFormatException e) {
                throw new InputException(
                        path + ", line " + (r + 1) + ": a result is not a number. Delete the line to run it again.", e);
            }
            rows.put(row.key(), row);
        }
    }

    /** The line of that run, if it has been tried. */
    public Optional<RunRow> find(Study.Run<Levels, Levels> run) {
        return Optional.ofNullable(rows.get(RunRow.key(run)));
    }

    /** The lines of those runs, which have all been tried, by their point. */
    public Map<Levels, Repeats> results(List<Study.Run<Levels, Levels>> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        Levels::of,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                run -> find(run).orElseThrow(),
                                Collectors.collectingAndThen(Collectors.toList(), Repeats::new))));
    }

    /** Adds a run, in the place of an earlier try at it. */
    public void add(RunRow row) {
        rows.put(row.key(), row);
        unsaved = true;
        if (clock.getAsLong() - nextSave >= 0) {
            save();
        }
    }

    /** Saves whatever is not saved yet. */
    @Override
    public void close() {
        if (unsaved) {
            save();
        }
    }

    private void save() {
        long began = clock.getAsLong();
        unsaved = false;
        file.write(RunRow.csv(List.copyOf(rows.values())));
        long ended = clock.getAsLong();
        nextSave = ended + Math.max(PAUSE_NANOS, PAUSE_TO_SAVE * (ended - began));
    }
}
