package org.trimem.spark;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.ReadOptions;
import org.trimem.io.table.Reading;

/** Opens a file, a folder or a pattern of Parquet or CSV. The first file's first bytes tell which. */
final class TableFiles {
    /** The name of the field of row names that pandas and R write, which has none of its own. */
    static final String ROW_NAMES = "";

    private static final byte[] PARQUET = "PAR1".getBytes(StandardCharsets.US_ASCII);

    /** Spark's parser allots this many places, and by default too few for a wide table. */
    private static final int MOST_CSV_COLUMNS = 1 << 20;

    private final SparkSession spark;
    private final Configuration hadoop;
    private final String table;
    private final Reading reading;

    /**
     * A table's frame.
     *
     * @param index the fields of pandas' index, the outermost first
     * @param notes what was renamed
     */
    record Opened(Dataset<Row> frame, List<String> index, List<String> notes) {}

    /** Lists the columns of one file. */
    @FunctionalInterface
    private interface Header {
        List<String> of(Path file) throws IOException;
    }

    private TableFiles(SparkSession spark, String table) {
        this.spark = spark;
        this.table = table;
        hadoop = spark.sparkContext().hadoopConfiguration();
        reading = reading(table, List.of());
    }

    /** The rules of a local fit for the table of that name, with those further spellings of a gap. */
    static Reading reading(String table, List<String> missing) {
        return new Reading(new Origin(table), ReadOptions.NONE.with(options -> options.missing = missing), new Notes());
    }

    /**
     * The table. CSV is left as text, to be parsed by the rules of a local fit.
     *
     * @param separator one character or {@code tab}; null for a tab in {@code .tsv} files and a comma in others
     */
    static Opened open(SparkSession spark, String table, @Nullable String separator) {
        if (separator != null && separator.length() != 1 && !separator.equals("tab")) {
            throw new InputException("--separator cannot be \"" + separator + "\". Give one character, or tab.");
        }
        TableFiles files = new TableFiles(spark, table);
        try {
            return files.open(separator);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(table + " cannot be read: " + Jobs.firstLine(e) + " Check the path.", e);
        }
    }

    /** The table's files, if they may lie on this machine. It needs no Spark, and leaves any fault to {@link #open}. */
    static List<java.nio.file.Path> onThisMachine(String table) {
        List<Path> files = new ArrayList<>();
        try {
            Path pattern = new Path(table);
            String scheme = pattern.toUri().getScheme();
            if (scheme == null || scheme.equals("file")) {
                FileSystem system = FileSystem.getLocal(new Configuration());
                collect(system, system.globStatus(pattern), files);
            }
            return files.stream().map(file -> Paths.get(file.toUri())).toList();
        } catch (IOException | IllegalArgumentException unreadable) {
            return List.of();
        }
    }

    private Opened open(@Nullable String separator) throws IOException {
        FileSystem system = new Path(table).getFileSystem(hadoop);
        List<Path> files = new ArrayList<>();
        collect(system, system.globStatus(new Path(table)), files);
        if (files.isEmpty()) {
            throw new InputException("There is no file at " + table + ", or none that holds anything. Check the path.");
        }
        files.sort(Comparator.comparing(Path::toString));
        spark.conf().set("spark.sql.caseSensitive", true);
        if (files.size() > 1) {
            FileOrder.keepApart(spark);
        }
        try (InputStream in = system.open(files.get(0))) {
            if (Arrays.equals(in.readNBytes(PARQUET.length), PARQUET)) {
                return parquet(files);
            }
        }
        boolean tabs = separator == null ? files.get(0).getName().contains(".tsv") : separator.equals("tab");
        Dataset<Row> frame = csv(
                files, tabs ? '\t' : Objects.requireNonNullElse(separator, ",").charAt(0));
        return new Opened(frame, List.of(), reading.notes().toList());
    }

    /** Spark finds a part's fields by name, and would fill those that it lacks with nulls. */
    private Opened parquet(List<Path> files) throws IOException {
        if (files.size() > 1) {
            shared(files, this::parquetFields);
        }
        Dataset<Row> frame = Jobs.run(
                spark.sparkContext(),
                () -> spark.read().parquet(table).withColumnRenamed(PandasIndex.UNNAMED, ROW_NAMES));
        List<String> index = PandasIndex.fields(footer(files.get(0)).getKeyValueMetaData()).stream()
                .map(field -> field.equals(PandasIndex.UNNAMED) ? ROW_NAMES : field)
                .filter(field -> Field.isIn(frame.schema(), field))
                .toList();
        return new Opened(frame, index, reading.notes().toList());
    }

    private List<String> parquetFields(Path file) throws IOException {
        return footer(file).getSchema().getFields().stream()
                .map(Type::getName)
                .sorted()
                .toList();
    }

    private FileMetaData footer(Path file) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(HadoopInputFile.fromPath(file, hadoop))) {
            return reader.getFileMetaData();
        } catch (RuntimeException notParquet) {
            throw new IOException(notParquet.getMessage(), notParquet);
        }
    }

    /** Spark gets the names as a local fit would have them, since it refuses empty and repeated ones. */
    private Dataset<Row> csv(List<Path> files, char separator) throws IOException {
        List<String> names = CsvHeader.names(shared(files, file -> CsvHeader.of(file, separator, hadoop)), reading);
        StructType schema = new StructType(names.stream()
                .map(name -> DataTypes.createStructField(name, DataTypes.StringType, true))
                .toArray(StructField[]::new));
        // A pruned read would not notice a line with too few or too many cells.
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        return Jobs.run(
                spark.sparkContext(),
                () -> spark.read()
                        .schema(schema)
                        .option("header", true)
                        .option("mode", "FAILFAST")
                        .option("sep", String.valueOf(separator))
                        .option("escape", "\"")
                        .option("maxColumns", MOST_CSV_COLUMNS)
                        .csv(table));
    }

    /** The columns that every part has. A part with no line has no say. */
    private List<String> shared(List<Path> files, Header header) throws IOException {
        List<String> shared = List.of();
        Path first = files.get(0);
        for (Path file : files) {
            List<String> own = header.of(file);
            if (shared.isEmpty()) {
                shared = own;
                first = file;
            } else if (!own.isEmpty() && !own.equals(shared)) {
                throw reading.origin()
                        .refuse("the parts " + first.getName() + " and " + file.getName() + " differ in "
                                + difference(shared, own) + ". Give every part the same columns.");
            }
        }
        if (shared.isEmpty()) {
            throw reading.noRows();
        }
        return shared;
    }

    private static String difference(List<String> some, List<String> others) {
        List<String> unshared =
                List.copyOf(Sets.symmetricDifference(new LinkedHashSet<>(some), new LinkedHashSet<>(others)));
        return unshared.isEmpty() ? "the order of their columns" : "the columns " + Phrases.quoted(unshared);
    }

    /** Like Spark, it passes over empty files, and names that begin with a dot or an underscore but are no partition's. */
    private static void collect(FileSystem system, FileStatus @Nullable [] entries, List<Path> files)
            throws IOException {
        for (FileStatus entry : entries == null ? new FileStatus[0] : entries) {
            String name = entry.getPath().getName();
            if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
                continue;
            }
            if (!entry.isFile()) {
                collect(system, system.listStatus(entry.getPath()), files);
            } else if (entry.getLen() > 0) {
                files.add(entry.getPath());
            }
        }
    }
}
