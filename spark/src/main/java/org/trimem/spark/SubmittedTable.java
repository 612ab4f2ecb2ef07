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
import org.trimem.io.OutputFile;
import org.trimem.io.RowsFiles;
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
        org.apache.spark.sql.Dataset<Row> frame = TableFiles.open(spark, table, separator);
        opened = new Opened(frame, roles(frame.columns(), assign));
        return new FrameFit(frame, opened.roles, table).fit(plan);
    }

    /** The options are applied to a stand-in of one row, so that names match and fail as they do in a local fit. */
    private Roles roles(String[] fields, UnaryOperator<Dataset> assign) {
        Dataset header = Dataset.of(Arrays.stream(fields)
                .map(name -> new Column.Numbers(name, new double[1]))
                .toList());
        Dataset assigned = assign.apply(id == null ? header : header.withId(id));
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

    private static @Nullable String name(Optional<Column> column) {
        return column.map(Column::name).orElse(null);
    }

    @Override
    public OutputFile.Content rows(FitResult result) {
        Opened fitted = Objects.requireNonNull(opened, "No table was fitted");
        Predictor predictor = Predictor.of(fitted.frame, fitted.roles, ModelText.of(result));
        List<byte[]> parts = Jobs.run(
                fitted.frame.sparkSession().sparkContext(),
                () -> fitted.frame
                        .javaRDD()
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
