package org.trimem.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.content.Input;
import org.trimem.io.format.Formats;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.ReadOptions;

/**
 * Reads tables, and guesses whatever it has not been told. Immutable, and safe to share between threads.
 *
 * <p>The format is recognised by content, and any may be gzipped. Built in are delimited text, {@code .xlsx}, {@code
 * .npy}, GCT, GEO series matrices, featureCounts, BIOM, MaxQuant, Qualtrics, ARFF, LIBSVM, Matrix Market and 10x
 * folders. Parquet and HDF5 each need their {@linkplain org.trimem.io.spi.TableFormat reader}. The table's {@linkplain Dataset#source()
 * source} notes every guess and everything left out. Errors name a setting in backquotes, and notes by its option.
 *
 * <p>A column whose cells are all numbers or holes becomes {@link Column.Numbers}, and any other {@link Column.Text}. If
 * at least half of its filled cells are numbers, it carries a {@linkplain Column.Text#fault() fault} that points at the
 * first which is not. Once such columns have filled a million cells, further ones hold only holes: name an id by
 * {@link #withId}, which keeps it whole.
 */
public final class TableReader {
    private final ReadOptions options;

    TableReader(ReadOptions options) {
        this.options = options;
    }

    /**
     * This reader with the character between cells ({@code --separator}). A space stands for any run of spaces and tabs.
     *
     * @throws InputException if it is a double quote or a line break
     */
    public TableReader withSeparator(char separator) {
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new InputException("`separator` cannot be a double quote or a line break.");
        }
        return with(draft -> draft.separator = separator);
    }

    /**
     * This reader with the decimal mark ({@code --decimal}). The other of the two may then separate thousands.
     *
     * @throws InputException if it is neither a point nor a comma
     */
    public TableReader withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException(
                    "`decimal` must be a point or a comma, not " + Phrases.quoted(String.valueOf(mark)) + ".");
        }
        return with(draft -> draft.decimalMark = mark);
    }

    /** This reader with the encoding of text that has no byte-order mark ({@code --encoding}). */
    public TableReader withEncoding(Charset encoding) {
        Objects.requireNonNull(encoding);
        return with(draft -> draft.encoding = encoding);
    }

    /**
     * This reader, told whether the table's first line holds names ({@code --header}, {@code --no-header}). Without
     * them, the columns are {@code x1}, {@code x2} and so on.
     */
    public TableReader withHeader(boolean header) {
        return with(draft -> draft.header = header);
    }

    /**
     * This reader with the number of lines above the table ({@code --skip}). Even with 0, no title is then looked for.
     *
     * @throws InputException if it is negative
     */
    public TableReader withSkippedLines(int lines) {
        if (lines < 0) {
            throw new InputException("`skip` must be 0 or more, not " + lines + ".");
        }
        return with(draft -> draft.skippedLines = lines);
    }

    /**
     * This reader with these spellings of a hole beside the usual ones ({@code --missing}), in place of any given
     * before. A number matches by value in every format, so {@code -999} also stands for {@code -999.0}.
     */
    public TableReader withMissing(Collection<String> tokens) {
        return with(draft -> draft.missing = List.copyOf(tokens));
    }

    /**
     * This reader with a workbook's sheet, by its name or else its number from 1 ({@code --sheet}). The default is the
     * first visible sheet with data.
     */
    public TableReader withSheet(String sheet) {
        Objects.requireNonNull(sheet);
        return with(draft -> draft.sheet = sheet);
    }

    /**
     * This reader with the matrix of an {@code .h5ad} file to read in place of {@code X} ({@code --layer}): a layer's
     * name, {@code raw}, or a name in {@code obsm}. If two share a name, say {@code layers/NAME} or {@code obsm/NAME}.
     */
    public TableReader withLayer(String layer) {
        Objects.requireNonNull(layer);
        return with(draft -> draft.layer = layer);
    }

    /** This reader with durations as the whole numbers that a file stores, and not as days. A model from before 0.3.0 knows them so. */
    public TableReader withStoredDurations() {
        return with(draft -> draft.storedDurations = true);
    }

    /**
     * This reader for a long table, which has one value on each line and is read wide ({@code --wide}). A pair that no
     * line gives is a hole, and one with two different values is refused. Any further column with one value for each
     * row becomes an {@linkplain Dataset#annotations() annotation}.
     *
     * @param row the column that names each value's sample, and becomes the id
     * @param column the column that names each value's feature
     * @param value the column of values
     */
    public TableReader withWide(String row, String column, String value) {
        ReadOptions.Wide wide = new ReadOptions.Wide(
                Objects.requireNonNull(row), Objects.requireNonNull(column), Objects.requireNonNull(value));
        return with(draft -> draft.wide = wide);
    }

    /**
     * This reader, told whether the file has one sample in each column ({@code --transpose}, {@code
     * --no-transpose}). If so, the names that start its lines become the columns' names, and its header becomes the id.
     * Untold, it goes by the file's format, and takes the rows for samples if that does not say.
     */
    public TableReader withTranspose(boolean transpose) {
        return with(draft -> draft.transpose = transpose);
    }

    /**
     * This reader with the columns of a transposed file that are no samples ({@code --ignore}), in place of any given
     * before. A name that is not in the file's header is passed over, as all are if the file is not transposed.
     */
    public TableReader withoutSamples(Collection<String> names) {
        return with(draft -> draft.unwanted = List.copyOf(names));
    }

    /**
     * This reader with the names of the columns that a model was fitted on. A LIBSVM file does not state its width, so
     * those past its highest index are then read as zeros. Other formats are read as before.
     */
    public TableReader withExpectedColumns(Collection<String> names) {
        return with(draft -> draft.expected = List.copyOf(names));
    }

    /**
     * This reader with the column that names the rows ({@code --id}). It is read as text, so {@code 007} stays {@code
     * 007}, and becomes the table's {@linkplain Dataset#id() id}.
     */
    public TableReader withId(String column) {
        Objects.requireNonNull(column);
        return with(draft -> draft.id = column);
    }

    /**
     * Reads a file, a named pipe, a 10x folder or a folder of Parquet parts.
     *
     * @throws InputException if it is unreadable, damaged, ambiguous or too large, or lacks the id or the sheet
     */
    public Dataset read(Path path) {
        return Formats.read(path, options);
    }

    /**
     * Reads a stream to its end, and leaves it open. A long one passes through a temporary file.
     *
     * @param name what messages call the stream
     * @throws InputException as {@link #read(Path)} does
     */
    public Dataset read(InputStream in, String name) {
        return Formats.read(() -> Input.of(in), new Origin(name), options);
    }

    private TableReader with(Consumer<ReadOptions.Draft> change) {
        return new TableReader(options.with(change));
    }
}
