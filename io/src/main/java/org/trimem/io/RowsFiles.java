package org.trimem.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.io.message.Origin;
import org.trimem.io.output.CsvCells;
import org.trimem.io.rows.RowColumn;

/** Writes the rows file: CSV with one line for each row of a table. */
public final class RowsFiles {
    private static final Origin ORIGIN = new Origin("The rows file");
    private static final Pattern OUR_NAMES = Pattern.compile(
            "row|component|outlier|outlier_score|predicted|(probability|predicted)_\\d+", Pattern.CASE_INSENSITIVE);

    private RowsFiles() {}

    /**
     * Writes a header and the rows, and flushes {@code out} without closing it. A number that is not finite leaves its
     * cell empty. An id or a name that starts like a formula gets an apostrophe in front, and its control characters
     * are shown as escapes.
     *
     * @param rows the results of one model; they are visited in order and not kept, so the list may be a lazy view
     * @param idName the name of the id column, or null for none; it becomes {@code id} if it is empty or one of ours
     * @throws InputException if {@code out} fails
     */
    public static void write(List<RowResult> rows, @Nullable String idName, Writer out) {
        List<Field> columns = fields(rows);
        try {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(header(columns, idName));
            for (RowResult row : rows) {
                csv.writeRecord(cells(columns, row, idName != null));
            }
            csv.flush();
        } catch (IOException e) {
            throw ORIGIN.unwritable(e);
        } catch (UncheckedIOException e) {
            throw ORIGIN.unwritable(Objects.requireNonNull(e.getCause()));
        }
    }

    /** A column of the file, and its cell in a row. */
    private record Field(String name, Function<RowResult, String> cell) {}

    private static List<Field> fields(List<RowResult> rows) {
        List<Field> fields = new ArrayList<>();
        RowColumn.of(rows).forEach(column -> fields.add(new Field(CsvCells.text(column.name()), column::cell)));
        if (!rows.isEmpty() && !rows.get(0).classes().isEmpty()) {
            fields.add(
                    fields.size() - rows.get(0).classes().size() - 1,
                    new Field(
                            "predicted",
                            row -> CsvCells.text(row.likeliestClass().orElse(""))));
        }
        fields.add(new Field("reason", row -> CsvCells.text(row.reason())));
        return fields;
    }

    private static List<String> header(List<Field> columns, @Nullable String idName) {
        List<String> names = new ArrayList<>(List.of("row"));
        if (idName != null) {
            names.add(idName.isBlank() || OUR_NAMES.matcher(idName).matches() ? "id" : CsvCells.text(idName));
        }
        for (Field column : columns) {
            // An id that is named like a later addition to the file keeps its name.
            names.add(
                    column.name().equalsIgnoreCase(idName)
                                    && !OUR_NAMES.matcher(column.name()).matches()
                            ? column.name() + "_2"
                            : column.name());
        }
        return names;
    }

    private static List<String> cells(List<Field> columns, RowResult row, boolean named) {
        List<String> cells = new ArrayList<>();
        cells.add(Integer.toString(row.row()));
        if (named) {
            cells.add(CsvCells.text(Objects.requireNonNullElse(row.id(), "")));
        }
        columns.forEach(column -> cells.add(column.cell().apply(row)));
        return cells;
    }
}
