package org.trimem.spark;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.core.Trimem;
import org.trimem.core.table.Notes;
import org.trimem.core.table.RowNumbers;
import org.trimem.io.OutputFile;
import org.trimem.io.RowsFiles;
import org.trimem.io.cell.PlainNumber;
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

    private @Nullable Opened opened;

    private record Opened(org.apache.spark.sql.Dataset<Row> frame, Roles roles) {}

    /** Spark is asked for only once the options are known to be sound. */
    SubmittedTable(Supplier<SparkSession> sessions) {
        this.sessions = sessions;
    }

    @Override
    public List<Path> files() {
        try {
            return Files.exists(Path.of(table)) ? List.of(Path.of(table)) : List.of();
        } catch (InvalidPathException notLocal) {
            return List.of();
        }
    }

    @Override
    public FitResult fit(Trimem plan, UnaryOperator<Dataset> assign) {
        SparkSession spark = sessions.get();
        if (quiet) {
            spark.sparkContext().setLogLevel("OFF");
        }
        TableFiles.Opened files = TableFiles.open(spark, table, separator);
        Notes notes = new Notes();
        files.notes().forEach(notes::add);
        opened = new Opened(files.frame(), roles(files.frame(), assign, notes));
        return new FrameFit(opened.frame, opened.roles, new FrameFit.Origin(table, notes.sentences(), FileOrder::rows))
                .fit(plan);
    }

    /** The options are applied to a stand-in of one row, so that names match and fail as they do in a local fit. */
    private Roles roles(org.apache.spark.sql.Dataset<Row> frame, UnaryOperator<Dataset> assign, Notes notes) {
        String[] fields = frame.columns();
        Dataset header = Dataset.of(Arrays.stream(fields)
                .map(name -> new Column.Numbers(name, new double[1]))
                .toList());
        Dataset assigned = withoutRowNumbers(assign.apply(identified(header, notes)), frame, notes);
        if (assigned.columns().isEmpty()) {
            throw new InputException(table + " has no column left to fit. Check --columns, --ignore and --separator.");
        }
        return new Roles(
                assigned.columns().stream().map(Column::name).toList(),
                name(assigned.response()),
                name(assigned.id()),
                name(assigned.groups()),
                List.copyOf(missing));
    }

    /** Row names are the id, unless the user has chosen another. */
    private Dataset identified(Dataset header, Notes notes) {
        List<String> names = header.columns().stream().map(Column::name).toList();
        String rowNames = names.get(0).equals("Unnamed: 0") ? names.get(0) : TableFiles.ROW_NAMES;
        if (!names.contains(rowNames) || names.size() == 1) {
            return id == null ? header : header.withId(id);
        }
        notes.add(
                id == null
                        ? "Took the column that has no name for the rows' id."
                        : "Left out the column that has no name and holds row names.");
        return id == null ? header.withId(rowNames) : header.withId(id).withoutColumns(List.of(rowNames));
    }

    /** The few columns whose names make them suspect are fetched, and judged as a local fit judges them. */
    private static Dataset withoutRowNumbers(Dataset header, org.apache.spark.sql.Dataset<Row> frame, Notes notes) {
        List<String> found = header.columns().stream()
                .map(Column::name)
                .filter(name -> RowNumbers.isSuspect(name) && RowNumbers.numbersRows(fetched(frame, name)))
                .toList();
        if (found.size() == header.columns().size()) {
            return header;
        }
        RowNumbers.note(found, notes);
        return header.withoutColumns(found);
    }

    private static Column fetched(org.apache.spark.sql.Dataset<Row> frame, String name) {
        List<Row> rows = Jobs.run(
                frame.sparkSession().sparkContext(),
                () -> frame.select(Field.column(name)).collectAsList());
        return new Column.Numbers(
                name,
                rows.stream()
                        .mapToDouble(row ->
                                PlainNumber.parse(String.valueOf(row.get(0)).strip(), '.'))
                        .toArray());
    }

    private static @Nullable String name(Optional<Column> column) {
        return column.map(Column::name).orElse(null);
    }

    @Override
    public OutputFile.Content rows(FitResult result) {
        Opened fitted = Objects.requireNonNull(opened, "No table was fitted");
        Predictor predictor = Predictor.of(fitted.frame, fitted.roles, ModelText.of(result));
        List<byte[]> parts = Jobs.run(
                fitted.frame.sparkSession().sparkContext(),
                () -> FileOrder.rows(fitted.frame)
                        .mapPartitions(rows -> List.of(Wire.write(
                                        Lists.newArrayList(predictor.predict(rows, (row, judged) -> Verdict.of(judged)))
                                                .toArray(Verdict[]::new)))
                                .iterator())
                        .collect());
        List<RowResult> rows = new ArrayList<>();
        for (byte[] part : parts) {
            for (Verdict verdict : Wire.read(part, Verdict[].class)) {
                rows.add(verdict.numbered(rows.size() + 1));
            }
        }
        return writer -> RowsFiles.write(rows, fitted.roles.id(), writer);
    }
}
