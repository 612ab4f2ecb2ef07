package org.trimem.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;

/** Opens a file, a folder or a pattern of Parquet or CSV. The first file's first bytes tell which. */
final class TableFiles {
    private static final byte[] PARQUET = "PAR1".getBytes(StandardCharsets.US_ASCII);
    /** Spark's parser allots this many places, and by default too few for a wide table. */
    private static final int MOST_CSV_COLUMNS = 1 << 20;

    private TableFiles() {}

    /**
     * The table. CSV is left as text, to be parsed by the rules of a local fit.
     *
     * @param separator one character or {@code tab}; null for a tab in {@code .tsv} files and a comma in others
     */
    static Dataset<Row> open(SparkSession spark, String table, @Nullable String separator) {
        if (separator != null && separator.length() != 1 && !separator.equals("tab")) {
            throw new InputException("--separator cannot be \"" + separator + "\". Give one character, or tab.");
        }
        Path first;
        boolean parquet;
        try {
            Configuration hadoop = spark.sparkContext().hadoopConfiguration();
            FileSystem files = new Path(table).getFileSystem(hadoop);
            first = firstFile(files, files.globStatus(new Path(table)))
                    .orElseThrow(() -> new InputException("There is no file at " + table + ". Check the path."));
            try (InputStream in = files.open(first)) {
                parquet = Arrays.equals(in.readNBytes(PARQUET.length), PARQUET);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(table + " cannot be read: " + Jobs.firstLine(e) + " Check the path.", e);
        }
        boolean tabs = separator == null ? first.getName().contains(".tsv") : separator.equals("tab");
        String between = tabs ? "\t" : Optional.ofNullable(separator).orElse(",");
        return Jobs.run(spark.sparkContext(), () -> parquet ? spark.read().parquet(table) : csv(spark, table, between));
    }

    private static Dataset<Row> csv(SparkSession spark, String table, String separator) {
        // A pruned read would not notice a line with too few or too many cells.
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        return spark.read()
                .option("header", true)
                .option("enforceSchema", false)
                .option("mode", "FAILFAST")
                .option("sep", separator)
                .option("escape", "\"")
                .option("maxColumns", MOST_CSV_COLUMNS)
                .csv(table);
    }

    /** Like Spark, it passes over names that begin with a dot or an underscore. */
    private static Optional<Path> firstFile(FileSystem files, FileStatus @Nullable [] entries) throws IOException {
        for (FileStatus entry : entries == null ? new FileStatus[0] : entries) {
            Path path = entry.getPath();
            if (path.getName().startsWith(".") || path.getName().startsWith("_")) {
                continue;
            }
            Optional<Path> found = entry.isFile() ? Optional.of(path) : firstFile(files, files.listStatus(path));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
