package org.trimem.cli.command;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.TableReader;
import org.trimem.io.Tables;
import org.trimem.io.result.TableParts;
import picocli.CommandLine.Option;

/** How to read a table. Whatever is not given is guessed, with a note. */
final class TableOptions {
    private static final String STANDARD_INPUT = "-";

    @Option(names = "--id", paramLabel = "COLUMN", description = "The column that names the rows.")
    private @Nullable String id;

    @Option(names = "--transpose", description = "The file has one sample in each column.")
    private boolean transpose;

    @Option(names = "--no-transpose", description = "Keep the file as it is stored, whatever its format says.")
    private boolean noTranspose;

    @Option(
            names = "--missing",
            paramLabel = "TOKEN",
            description = "A further spelling of a gap, such as -999. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The matrix of an .h5ad file: a layer, raw, or one of obsm such as X_pca.")
    private @Nullable String layer;

    @Option(
            names = "--wide",
            paramLabel = "ROW,COLUMN,VALUE",
            description = "Read a long table wide, by its columns of sample, feature and value.")
    private @Nullable String wide;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "What parts the cells: a character, tab or space.")
    private @Nullable String separator;

    @Option(names = "--decimal", paramLabel = "CHAR", description = "The decimal mark: . or ,")
    private @Nullable Character decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--header", description = "The first line names the columns.")
    private boolean header;

    @Option(names = "--no-header", description = "The first line is data.")
    private boolean noHeader;

    @Option(names = "--skip", paramLabel = "N", description = "Lines to pass over before the table.")
    private @Nullable Integer skip;

    private boolean storedDurations;

    /** Leaves durations in the unit that they are stored in. */
    void keepStoredDurations() {
        storedDurations = true;
    }

    /** Turns no file by its format. */
    void keepAsStoredUnlessTold() {
        noTranspose |= !transpose;
    }

    /** The files that a table argument stands for, none of which an output may replace. */
    static List<Path> files(String table) {
        return table.equals(STANDARD_INPUT) ? List.of() : TableParts.of(path(table));
    }

    /** The table, read with these options and whatever the command adds to them. */
    Dataset read(String table, InputStream standardInput, UnaryOperator<TableReader> further) {
        TableReader reader = further.apply(reader());
        return table.equals(STANDARD_INPUT) ? reader.read(standardInput, "standard input") : reader.read(path(table));
    }

    private static Path path(String table) {
        try {
            return Path.of(table);
        } catch (InvalidPathException e) {
            throw new InputException(
                    table + ": Java cannot spell this path. Run it in a UTF-8 locale, as with LC_ALL=C.UTF-8.", e);
        }
    }

    private TableReader reader() {
        if (header && noHeader) {
            throw new InputException("--header and --no-header contradict each other. Give one.");
        }
        if (transpose && noTranspose) {
            throw new InputException("--transpose and --no-transpose contradict each other. Give one.");
        }
        TableReader reader = Tables.reader().withMissing(missing);
        reader = transpose || noTranspose ? reader.withTranspose(transpose) : reader;
        reader = storedDurations ? reader.withStoredDurations() : reader;
        reader = id == null ? reader : reader.withId(id);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = layer == null ? reader : reader.withLayer(layer);
        reader = wide == null ? reader : widened(reader, wide);
        reader = separator == null ? reader : reader.withSeparator(character(separator));
        reader = decimal == null ? reader : reader.withDecimalMark(decimal);
        reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
        reader = header || noHeader ? reader.withHeader(header) : reader;
        return skip == null ? reader : reader.withSkippedLines(skip);
    }

    private static TableReader widened(TableReader reader, String roles) {
        String[] names = roles.split(",", -1);
        if (names.length != 3) {
            throw new InputException(
                    "--wide cannot be \"" + roles + "\". Give three columns, as in --wide sample,gene,value.");
        }
        return reader.withWide(names[0], names[1], names[2]);
    }

    private static char character(String separator) {
        return switch (separator) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (separator.length() != 1) {
                    throw new InputException(
                            "--separator cannot be \"" + separator + "\". Give one character, or tab or space.");
                }
                yield separator.charAt(0);
            }
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding cannot be \"" + name + "\". Give one such as UTF-8, UTF-16 or windows-1252.", e);
        }
    }
}
