package org.trimem.io.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trimem.io.message.ControlCharacters;

/** The cells of every CSV that we write. */
public final class CsvCells {
    /** What a spreadsheet would evaluate. A signed number is harmless, and stays fit for joining. */
    private static final Pattern FORMULA = Pattern.compile("\\s*(?![+-]\\d+(\\.\\d+)?(E-?\\d+)?$)[=+\\-@]");

    private CsvCells() {}

    /** The text with control characters as escapes, and an apostrophe before a formula. Idempotent. */
    public static String text(String text) {
        return (FORMULA.matcher(text).lookingAt() ? "'" : "") + ControlCharacters.escape(text);
    }

    /** The shortest digits that read back exactly, the same on every JDK; an empty cell if it is not finite. */
    public static String number(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }

    /** Writes those records, whose cells are safe already, and flushes. */
    public static void write(Writer out, Stream<List<String>> records) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        records.forEachOrdered(csv::writeRecord);
        csv.flush();
    }
}
