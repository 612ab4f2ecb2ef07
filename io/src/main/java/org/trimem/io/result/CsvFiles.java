package org.trimem.io.result;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.OutputFile;
import org.trimem.io.message.Origin;
import org.trimem.io.output.CsvCells;

/** CSV that we write, and read back with no guessing. */
public final class CsvFiles {

    private CsvFiles() {}

    /** The cell as it is written: with control characters as escapes, and an apostrophe before a formula. Idempotent. */
    public static String cell(String text) {
        return CsvCells.text(text);
    }

    /** A number that reads back exactly; an empty cell if it is not finite. */
    public static String cell(double number) {
        return CsvCells.number(number);
    }

    /** A header and these records, with every cell passed through {@link #cell(String)}. */
    public static OutputFile.Content of(List<String> header, List<List<String>> records) {
        return out -> CsvCells.write(
                out,
                Stream.concat(Stream.of(header), records.stream())
                        .map(record -> record.stream().map(CsvFiles::cell).toList()));
    }

    /** A table's columns, its response, and then those of its trials, event, subject and gating. A hole is an empty cell. */
    public static OutputFile.Content of(Dataset table) {
        List<Column> columns = Stream.of(
                        table.columns().stream(),
                        table.response().stream(),
                        table.trials().stream(),
                        table.event().stream(),
                        table.subject().stream(),
                        table.gating().stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return out -> CsvCells.write(out, columns, CsvCells::number);
    }

    /**
     * Every record of a file, the header too, as it stands there.
     *
     * @throws InputException if the file is unreadable, or no CSV with records of one length
     */
    public static List<List<String>> read(Path path) {
        Origin origin = Origin.of(path);
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(path)) {
            return reader.stream().map(CsvRecord::getFields).toList();
        } catch (IOException e) {
            throw origin.unreadable(e);
        } catch (UncheckedIOException e) {
            throw origin.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw origin.refuse("this is no CSV with lines of one length. Mend it, or choose another path.", e);
        }
    }
}
