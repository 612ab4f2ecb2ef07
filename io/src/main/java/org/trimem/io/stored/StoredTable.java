package org.trimem.io.stored;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.cell.Holes;
import org.trimem.io.column.ColumnTypes;
import org.trimem.io.content.UnpackingLimit;
import org.trimem.io.message.Phrases;
import org.trimem.io.spi.TableSink;
import org.trimem.io.table.Reading;

/** Collects what a format's reader hands over, and turns it into a table with one sample in each row. */
public final class StoredTable implements TableSink {
    private final Reading reading;
    private final Holes holes;
    private final long unpackedLimit;
    private final Map<Integer, Strings> strings = new TreeMap<>();
    private final List<Roles.Label> annotations = new ArrayList<>();
    private final BitSet aside = new BitSet();
    private @Nullable Matrix matrix;
    private Axis rowAxis = Axis.UNNAMED;
    private Axis columnAxis = Axis.UNNAMED;
    private int rows;
    private int columns;
    private long unpacked;
    private boolean turned;
    private boolean samplesAreColumns;
    private boolean layered;

    /** A table that has yet to begin, of a file that may unpack to that many bytes. */
    public StoredTable(Reading reading, long unpackedLimit) {
        this.reading = reading;
        this.unpackedLimit = unpackedLimit;
        holes = new Holes(reading.options().missing());
        turned = reading.options().isTransposed();
    }

    @Override
    public void samplesAreColumns(String format) {
        samplesAreColumns = true;
        turned = reading.turns(format);
    }

    @Override
    public void begin(long rows, long columns, long storedCells) {
        if (rows <= 0 || columns <= 0) {
            throw reading.noRows();
        }
        matrix = Matrix.of(turned ? columns : rows, turned ? rows : columns, storedCells, holes, reading.origin());
        this.rows = (int) rows;
        this.columns = (int) columns;
    }

    @Override
    public void unpack(long bytes) {
        if (bytes < 0 || bytes > unpackedLimit - unpacked) {
            throw reading.origin().unreadable(UnpackingLimit.exceeded(unpackedLimit));
        }
        unpacked += bytes;
    }

    @Override
    public void nameRows(String title, List<String> names) {
        rowAxis = new Axis(title, counted(names, rows, "names for", "row"));
    }

    @Override
    public void nameColumns(String title, List<String> names) {
        columnAxis = new Axis(title, counted(names, columns, "names for", "column"));
    }

    @Override
    public void add(int row, int column, double value) {
        matrix().add(turned ? column : row, turned ? row : column, value);
    }

    @Override
    public void addStrings(int column, List<String> cells) {
        strings.put(column, new Strings(counted(cells, rows, "cells in a column of", "row"), false));
    }

    @Override
    public void addLevels(int column, List<String> cells) {
        strings.put(column, new Strings(counted(cells, rows, "cells in a column of", "row"), true));
    }

    @Override
    public void annotate(String name, List<String> cells) {
        label(name, new Strings(cells, false));
    }

    @Override
    public void annotateLevels(String name, List<String> cells) {
        label(name, new Strings(cells, true));
    }

    private void label(String name, Strings text) {
        if (turned == samplesAreColumns) {
            counted(text.cells(), turned ? columns : rows, "labels for", "sample");
            annotations.add(new Roles.Label(name, text));
        }
    }

    @Override
    public Optional<String> layer() {
        layered = true;
        return Optional.ofNullable(reading.options().layer());
    }

    @Override
    public void setAside(int variable) {
        aside.set(variable, turned == samplesAreColumns);
    }

    @Override
    public void note(String sentence) {
        reading.note(sentence);
    }

    @Override
    public InputException refuse(String sentences) {
        return reading.origin().refuse(sentences);
    }

    @Override
    public boolean keepsStoredDurations() {
        return reading.options().storedDurations();
    }

    /** The refusal of a file on which its reader failed. */
    public InputException damaged(Throwable cause) {
        return reading.origin().refuse("the file is damaged or cut short. Copy or export it again.", cause);
    }

    /** The table, once all has been handed over. */
    public Dataset table() {
        if (!layered) {
            reading.refuseLayer();
        }
        Axis variables = turned ? variablesOfLines() : columnAxis;
        Samples samples = turned ? samplesOfColumns() : Samples.all(rowAxis, rows);
        List<String> names = IntStream.range(0, turned ? rows : columns)
                .mapToObj(variables::variable)
                .toList();
        Roles roles = new Roles(names, samples.id(), annotations, reading);
        ColumnTypes types = new ColumnTypes(reading);
        for (int position = 0; position < names.size(); position++) {
            String name = roles.name(position);
            Strings text = turned ? null : strings.get(position);
            Column column;
            if (text == null) {
                column = samples.of(matrix().take(position, name, holes));
            } else {
                column = roles.isId(position) ? text.asText(name, reading) : text.asColumn(name, types, reading);
            }
            roles.add(column, aside.get(position));
        }
        types.noteMarks();
        return roles.table(samples);
    }

    /** Without names of their own, the stored rows go by the first column of text. */
    private Axis variablesOfLines() {
        if (!rowAxis.names().isEmpty() || strings.isEmpty()) {
            return rowAxis;
        }
        return new Axis("", strings.values().iterator().next().cells());
    }

    /** The stored columns that become rows: not those of text, nor those that the user has named. */
    private Samples samplesOfColumns() {
        BitSet kept = new BitSet();
        kept.set(0, columns);
        ColumnTypes types = new ColumnTypes(reading);
        boolean naming = rowAxis.names().isEmpty();
        for (Map.Entry<Integer, Strings> entry : strings.entrySet()) {
            int column = entry.getKey();
            if (!naming
                    && entry.getValue().asColumn(columnAxis.variable(column), types, reading)
                            instanceof Column.Numbers numbers) {
                IntStream.range(0, rows).forEach(row -> add(row, column, numbers.get(row)));
            } else {
                kept.clear(column);
            }
            naming = false;
        }
        types.noteMarks();
        return Samples.among(columnAxis, columns, kept, !samplesAreColumns, reading);
    }

    private List<String> counted(List<String> cells, int expected, String what, String noun) {
        if (cells.size() != expected) {
            throw refuse("there are " + cells.size() + " " + what + " " + Phrases.counted(expected, noun)
                    + ". Export the table again.");
        }
        return cells;
    }

    private Matrix matrix() {
        return Objects.requireNonNull(matrix, "The table has not begun");
    }
}
