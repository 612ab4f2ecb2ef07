package org.trimem.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.io.message.Origin;
import org.trimem.io.output.CsvCells;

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
        Shape shape = rows.isEmpty() ? new Shape(0, false, 0) : Shape.of(rows.get(0));
        try {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(header(shape, idName));
            for (RowResult row : rows) {
                csv.writeRecord(cells(shape, row, idName != null));
            }
            csv.flush();
        } catch (IOException e) {
            throw ORIGIN.unwritable(e);
        } catch (UncheckedIOException e) {
            throw ORIGIN.unwritable(Objects.requireNonNull(e.getCause()));
        }
    }

    private static List<String> header(Shape shape, @Nullable String idName) {
        List<String> names = new ArrayList<>(List.of("row"));
        if (idName != null) {
            names.add(idName.isBlank() || OUR_NAMES.matcher(idName).matches() ? "id" : CsvCells.text(idName));
        }
        names.add("component");
        for (int k = 1; k <= shape.probabilities(); k++) {
            names.add("probability_" + k);
        }
        names.addAll(List.of("outlier", "outlier_score"));
        if (shape.predicts()) {
            names.add("predicted");
        }
        for (int k = 1; k <= shape.predictions(); k++) {
            names.add("predicted_" + k);
        }
        return names;
    }

    private static List<String> cells(Shape shape, RowResult row, boolean named) {
        List<String> cells = new ArrayList<>();
        cells.add(Integer.toString(row.row()));
        if (named) {
            cells.add(CsvCells.text(Objects.requireNonNullElse(row.id(), "")));
        }
        cells.add(Integer.toString(row.component()));
        row.probabilities().forEach(probability -> cells.add(CsvCells.number(probability)));
        cells.add(Boolean.toString(row.outlier()));
        cells.add(CsvCells.number(row.outlierScore()));
        if (shape.predicts()) {
            cells.add(CsvCells.number(row.predicted().orElse(Double.NaN)));
        }
        row.predictedByComponent().forEach(prediction -> cells.add(CsvCells.number(prediction)));
        return cells;
    }

    /** The columns that depend on the model. */
    private record Shape(int probabilities, boolean predicts, int predictions) {
        static Shape of(RowResult row) {
            return new Shape(
                    row.probabilities().size(),
                    row.predicted().isPresent(),
                    row.predictedByComponent().size());
        }
    }
}
