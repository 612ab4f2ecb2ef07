package org.trimem.io.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.io.message.ControlCharacters;

/** The cells of every CSV that we write. */
public final class CsvCells {
    /** What a spreadsheet would evaluate. A signed number is harmless, and stays fit for joining. */
    private static final Pattern FORMULA = Pattern.compile("\\s*(?![+-]\\d+(\\.\\d+)?(E-?\\d+)?$)[=+\\-@]");

    /** What lies between tabs and line ends. A carriage return alone would overwrite a terminal's line. */
    private static final Pattern WITHIN_LINE = Pattern.compile("[^\\t\\n\\r]+|\\r(?!\\n)");

    private CsvCells() {}

    /** The text with control characters as escapes, and an apostrophe before a formula. Idempotent. */
    public static String text(String text) {
        return guard(text) + ControlCharacters.escape(text);
    }

    /** As {@link #text}, but with its tabs and line ends, so that a level reads back as it was. */
    public static String level(String text) {
        return guard(text)
                + WITHIN_LINE
                        .matcher(text)
                        .replaceAll(run -> Matcher.quoteReplacement(ControlCharacters.escape(run.group())));
    }

    private static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" : "";
    }

    /** Whether a cell that is read starts with the apostrophe which {@link #text} adds, and not with one of a pair. */
    public static boolean isGuarded(char[] buffer, int offset, int length) {
        return length > 1
                && buffer[offset] == '\''
                && buffer[offset + length - 1] != '\''
                && "=+-@".indexOf(buffer[offset + 1]) >= 0;
    }

    /** The shortest digits that read back exactly, the same on every JDK; an empty cell if it is not finite. */
    public static String number(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }

    /** Writes a header and the rows of those columns, of which there is at least one, and flushes. */
    public static void write(Writer out, List<Column> columns, DoubleFunction<String> numbers) throws IOException {
        List<String> header =
                columns.stream().map(column -> text(column.name())).toList();
        Stream<List<String>> rows = IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream()
                        .map(column -> column instanceof Column.Numbers cells
                                ? numbers.apply(cells.get(row))
                                : level(((Column.Text) column).cells().get(row)))
                        .toList());
        write(out, Stream.concat(Stream.of(header), rows));
    }

    /** Writes those records, whose cells are safe already, and flushes. */
    public static void write(Writer out, Stream<List<String>> records) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        records.forEachOrdered(csv::writeRecord);
        csv.flush();
    }
}
