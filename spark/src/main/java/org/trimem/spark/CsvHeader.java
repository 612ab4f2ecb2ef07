package org.trimem.spark;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** Reads the header of a CSV file on the driver, and names its columns as a local fit does. */
final class CsvHeader {
    private CsvHeader() {}

    /** The header's cells; none if the file has no line. If it is one cell short, as R may write it, an empty one leads. */
    static List<String> of(Path file, char separator, Configuration hadoop) throws IOException {
        CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
        try (InputStream stored = file.getFileSystem(hadoop).open(file);
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .fieldSeparator(separator)
                        .detectBomHeader(true)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .ofCsvRecord(codec == null ? stored : codec.createInputStream(stored))) {
            List<CsvRecord> top = csv.stream().limit(2).toList();
            List<String> cells = new ArrayList<>();
            if (top.size() == 2
                    && top.get(1).getFieldCount() == top.get(0).getFieldCount() + 1
                    && !top.get(1).getField(top.get(0).getFieldCount()).isEmpty()) {
                cells.add("");
            }
            top.stream().limit(1).forEach(header -> header.getFields().forEach(cell -> cells.add(cell.strip())));
            return cells;
        } catch (CsvParseException | UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A distinct name for each cell of a header. An empty first one stays empty, for it names the rows. */
    static List<String> names(List<String> cells, Reading reading) {
        return ColumnNames.distinct(
                IntStream.range(0, cells.size())
                        .mapToObj(j -> (j > 0 && cells.get(j).isEmpty())
                                ? ColumnNames.standIn(j)
                                : ColumnNames.tidy(cells.get(j)))
                        .toList(),
                reading);
    }
}
