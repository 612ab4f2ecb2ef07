package org.trimem.io;

import de.siegmar.fastcsv.reader.*;
import java.io.*;
import java.nio.charset.Charset;
import java.nio.file.*;
import java.util.*;
import org.trimem.api.*;
import org.trimem.io.message.Origin;
import org.trimem.io.npy.NpyFormat;
import org.trimem.io.table.ReadOptions;

/** Reads tables. */
public final class TableReader {
    private final ReadOptions options;

    TableReader(ReadOptions options) {
        this.options = options;
    }

    /** This reader with that option. */
    public TableReader withSeparator(char separator) {
        return new TableReader(new ReadOptions(
                separator,
                options.decimalMark(),
                options.encoding(),
                options.header(),
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withDecimalMark(char mark) {
        return new TableReader(new ReadOptions(
                options.separator(),
                mark,
                options.encoding(),
                options.header(),
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withEncoding(Charset encoding) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                encoding,
                options.header(),
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withHeader(boolean header) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                header,
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withSkippedLines(int lines) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                options.header(),
                lines,
                options.missing(),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withMissing(Collection<String> tokens) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                options.header(),
                options.skippedLines(),
                List.copyOf(tokens),
                options.sheet(),
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withSheet(String sheet) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                options.header(),
                options.skippedLines(),
                options.missing(),
                sheet,
                options.transpose(),
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withTranspose(boolean transpose) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                options.header(),
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                transpose,
                options.id()));
    }

    /** This reader with that option. */
    public TableReader withId(String id) {
        return new TableReader(new ReadOptions(
                options.separator(),
                options.decimalMark(),
                options.encoding(),
                options.header(),
                options.skippedLines(),
                options.missing(),
                options.sheet(),
                options.transpose(),
                id));
    }

    /** Reads a file. */
    public Dataset read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(in, path.toString());
        } catch (IOException e) {
            throw Origin.of(path).unreadable(e);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public Dataset read(InputStream in, String name) {
        try {
            byte[] bytes = in.readAllBytes();
            InputStream content = new ByteArrayInputStream(bytes);
            Dataset table = Dataset.of(
                    bytes.length > 0 && bytes[0] == (byte) 0x93
                            ? NpyFormat.read(content, new Origin(name))
                            : csv(content));
            String id = options.id();
            return (id == null ? table : table.withId(id)).withSource(new Source(name, "", 0, List.of()));
        } catch (IOException e) {
            throw new Origin(name).unreadable(e);
        }
    }

    private static List<Column> csv(InputStream in) {
        List<CsvRecord> rows = CsvReader.builder().ofCsvRecord(in).stream().toList();
        List<Column> columns = new ArrayList<>();
        for (String name : rows.get(0).getFields()) {
            int j = columns.size();
            List<String> cells = rows.stream()
                    .skip(1)
                    .map(row -> row.getField(j))
                    .map(cell -> cell.equals("NA") ? "" : cell)
                    .toList();
            try {
                columns.add(new Column.Numbers(
                        name,
                        cells.stream()
                                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                .toArray()));
            } catch (NumberFormatException e) {
                columns.add(new Column.Text(name, cells));
            }
        }
        return columns;
    }
}
