package org.trimem.io;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.WildCell;
import org.trimem.io.output.CsvCells;

/** Writes the cells file and the cleaned table, as CSV. Text is made safe as in {@link RowsFiles}. */
public final class CellsFiles {
    private CellsFiles() {}

    /** One line for each wild cell: {@code row}, {@code column}, {@code value} and {@code expected}. */
    public static OutputFile.Content wild(List<WildCell> cells) {
        return out -> CsvCells.write(
                out,
                Stream.concat(
                        Stream.of(List.of("row", "column", "value", "expected")),
                        cells.stream()
                                .map(cell -> List.of(
                                        Integer.toString(cell.row()),
                                        CsvCells.text(cell.column()),
                                        number(cell.value()),
                                        number(cell.expected())))));
    }

    /** A whole table: its id, its columns, and then any with other roles. A hole is an empty cell. */
    public static OutputFile.Content table(Dataset table) {
        List<Column> columns = Stream.of(
                        table.id().stream(),
                        table.columns().stream(),
                        table.annotations().stream(),
                        table.adjusted().stream(),
                        table.groups().stream(),
                        table.weights().stream(),
                        table.offset().stream(),
                        table.response().stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return out -> CsvCells.write(out, columns, CellsFiles::number);
    }

    /** Counts and codes stay whole numbers, and an infinite cell is not taken for a hole. */
    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        return value == (long) value && value < Long.MAX_VALUE ? Long.toString((long) value) : CsvCells.number(value);
    }
}
