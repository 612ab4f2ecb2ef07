package org.trimem.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.cli.command.FitTable;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.core.plan.Plan;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table that the command line names, with the options that say how to read it. */
final class SubmittedTable implements RemoteFitCommand.Site {
    private final Supplier<SparkSession> sessions;

    @Parameters(paramLabel = "TABLE", description = "Parquet, or CSV with a header: a file, a folder or a pattern.")
    private String table = "";

    @Option(names = "--id", paramLabel = "COLUMN", description = "The column that names the rows.")
    private @Nullable String id;

    @Option(names = "--separator", paramLabel = "CHAR", description = "What parts CSV's cells: a character, or tab.")
    private @Nullable String separator;

    @Option(names = "--missing", paramLabel = "TOKEN", description = "A further spelling of a gap. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--quiet", description = "Turn Spark's log off, once it has started.")
    private boolean quiet;

    /** Spark is asked for only once the options are known to be sound. */
    SubmittedTable(Supplier<SparkSession> sessions) {
        this.sessions = sessions;
    }

    @Override
    public List<Path> files() {
        return TableFiles.onThisMachine(table);
    }

    @Override
    public FitTable open(FitTable.Request request) {
        SparkSession spark = sessions.get();
        if (quiet) {
            spark.sparkContext().setLogLevel("OFF");
        }
        TableFiles.Opened files = TableFiles.open(spark, table, separator);
        List<String> notes = new ArrayList<>(files.notes());
        Roles roles = roles(files, request, notes);
        DriverMemory memory = DriverMemory.of(spark.sparkContext().getConf());
        FrameTable opened = new FrameFit(files.frame(), roles, new FrameFit.Origin(table, notes, FileOrder::rows))
                .open(Plan.of(request.plan()), memory);
        return new SubmittedFit(opened, request, memory);
    }

    /** The options are applied to a stand-in of one row, so that names match and fail as they do in a local fit. */
    private Roles roles(TableFiles.Opened files, FitTable.Request request, List<String> notes) {
        Dataset header = identified(
                Dataset.of(Arrays.stream(files.frame().columns())
                        .map(name -> StandIns.column(name, 1))
                        .toList()),
                files.index(),
                notes);
        Dataset assigned = request.roles().apply(header);
        if (assigned.columns().isEmpty()) {
            throw new InputException(table + " has no column left to fit. Check --columns, --ignore and --separator.");
        }
        Stream<Column> others = request.whole() ? header.columns().stream() : request.compared().apply(header).stream();
        return Roles.in(assigned, others.map(Column::name).toList(), List.copyOf(missing));
    }

    /** Row names are the id, unless the user has chosen another. No level of an index is a feature unless it is named as one. */
    private Dataset identified(Dataset header, List<String> index, List<String> notes) {
        List<String> names = header.columns().stream().map(Column::name).toList();
        String unnamed = names.get(0).equals("Unnamed: 0") ? names.get(0) : TableFiles.ROW_NAMES;
        List<String> labels = index.isEmpty() && names.contains(unnamed) ? List.of(unnamed) : index;
        if (labels.isEmpty() || labels.size() == names.size()) {
            return id == null ? header : header.withId(id);
        }
        if (labels.get(0).equals(unnamed)) {
            notes.add(
                    id == null
                            ? "Took the column that has no name for the rows' id."
                            : "Left out the column that has no name and holds row names.");
        }
        return header.withId(id == null ? labels.get(0) : id).withAnnotations(labels);
    }
}
