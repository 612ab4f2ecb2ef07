package org.trimem.cli.command;

import java.io.File;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.TableReader;
import org.trimem.io.Tables;
import picocli.CommandLine.Option;

/** How to read a table. Whatever is not given is guessed, with a note. */
final class TableOptions {
    private static final String STANDARD_INPUT = "-";
    private static final Pattern FOLDER_PART =
            Pattern.compile(".*(matrix\\.mtx|(features|genes|barcodes)\\.tsv)(\\.gz)?");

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

    /** Turns no file by its format. */
    void keepAsStoredUnlessTold() {
        noTranspose |= !transpose;
    }

    /** The file that a table argument names, if it names one, or the parts of a 10x folder. */
    static List<Path> files(String table) {
        if (table.equals(STANDARD_INPUT)) {
            return List.of();
        }
        File[] parts = new File(table)
                .listFiles((folder, name) -> FOLDER_PART.matcher(name).matches());
        return parts == null
                ? List.of(path(table))
                : Stream.of(parts).map(File::toPath).toList();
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
        reader = id == null ? reader : reader.withId(id);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = separator == null ? reader : reader.withSeparator(character(separator));
        reader = decimal == null ? reader : reader.withDecimalMark(decimal);
        reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
        reader = header || noHeader ? reader.withHeader(header) : reader;
        return skip == null ? reader : reader.withSkippedLines(skip);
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
