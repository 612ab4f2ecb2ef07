package org.trimem.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.io.cell.TypedNumber;
import org.trimem.io.column.ColumnTypes;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/**
 * The cells of the fields that are needed whole and in one place: those with a role, and those with text.
 *
 * @param rows the number of lines that they come from
 * @param numbers each line's numbers, one line after another
 * @param texts each line's texts, likewise
 */
record HeldCells(int rows, double[] numbers, List<String> texts) implements Serializable {
    /** Collects lines in order. */
    static final class Builder {
        private final DoubleStream.Builder numbers = DoubleStream.builder();
        private final List<String> texts = new ArrayList<>();
        private int rows;

        void add(Line line) {
            rows++;
            Arrays.stream(line.numbers).forEach(numbers);
            // Serialisation then writes each level once.
            Arrays.stream(line.texts).map(String::intern).forEach(texts::add);
        }

        HeldCells build() {
            return new HeldCells(rows, numbers.build().toArray(), texts);
        }
    }

    static HeldCells join(List<HeldCells> parts) {
        return new HeldCells(
                parts.stream().mapToInt(HeldCells::rows).sum(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.numbers))
                        .toArray(),
                parts.stream().flatMap(part -> part.texts.stream()).toList());
    }

    /**
     * The columns, by name. Text becomes numbers, or has a typo, by the rules of a local fit.
     *
     * @param id the field that names the rows, and stays as it is written
     */
    Map<String, Column> columns(RowFormat format, @Nullable String id, Reading reading) {
        Map<String, Column> columns = new HashMap<>();
        int numberFields = format.numbers().size();
        for (int f = 0; f < numberFields; f++) {
            String name = format.numbers().get(f).name();
            columns.put(
                    name,
                    new Column.Numbers(
                            name,
                            places(f, numberFields).mapToDouble(p -> numbers[p]).toArray()));
        }
        ColumnTypes types = new ColumnTypes(reading);
        int textFields = format.texts().size();
        for (int f = 0; f < textFields; f++) {
            Column.Text text = new Column.Text(
                    format.texts().get(f).name(),
                    places(f, textFields).mapToObj(texts::get).toList());
            columns.put(text.name(), text.name().equals(id) ? text : typed(text, types, reading));
        }
        types.noteMarks();
        return columns;
    }

    private IntStream places(int field, int fields) {
        return IntStream.range(0, rows).map(row -> row * fields + field);
    }

    /** A thousands separator could be a decimal comma, and nothing is guessed here. */
    private static Column typed(Column.Text text, ColumnTypes types, Reading reading) {
        Column column = types.of(text.name(), text.cells());
        if (column instanceof Column.Text words && words.fault() == null) {
            return column;
        }
        for (int row = 0; row < text.size(); row++) {
            String cell = text.cells().get(row);
            if (cell.contains(",")
                    && (TypedNumber.parse(cell, '.').isPresent()
                            || TypedNumber.parse(cell, ',').isPresent())) {
                return new Column.Text(
                        text.name(),
                        text.cells(),
                        reading.origin()
                                .at("row " + (row + 1))
                                .at("column " + Phrases.quoted(text.name()))
                                .say(
                                        Phrases.quoted(cell)
                                                + " has a comma. Write numbers with a decimal point and no thousands separator, or leave the column out."));
            }
        }
        return column;
    }
}
