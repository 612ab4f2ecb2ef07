package org.trimem.io.wide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.column.Contents;
import org.trimem.io.message.Phrases;
import org.trimem.io.stored.StoredTable;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.ReadOptions;
import org.trimem.io.table.Reading;

/** Gives each sample of a long table a row, and each feature a column. */
public final class Pivot {
    private static final int NO_LINE = -1;

    private final Reading reading;
    private final List<Column> others;
    private final Key rows;
    private final Key columns;
    private final Column values;
    private final StoredTable wide;

    private Pivot(Dataset table, ReadOptions.Wide roles, Reading reading) {
        this.reading = reading;
        List<Column> all = Contents.columns(table);
        List<Column> named = Stream.of(roles.row(), roles.column(), roles.value())
                .map(name -> find(name, all))
                .toList();
        if (named.stream().map(Column::name).distinct().count() < named.size()) {
            throw new InputException(
                    "`wide` names one column twice. Give those of the sample, the feature and the value.");
        }
        rows = new Key(named.get(0), reading.origin());
        columns = new Key(named.get(1), reading.origin());
        values = named.get(2);
        others = all.stream().filter(column -> !named.contains(column)).toList();
        wide = new StoredTable(reading, 0);
    }

    /** How to read the long table itself. Its samples' names are its id, so that they stay as they are written. */
    public static Reading ofLongTable(ReadOptions.Wide roles, Reading reading) {
        if (reading.options().isTransposed()) {
            throw new InputException(
                    "`wide` and `transpose` contradict each other. Give `wide` the samples' column first.");
        }
        return reading.with(options -> options.id = roles.row());
    }

    /** The wide form of the table. */
    public static Dataset widen(Dataset table, ReadOptions.Wide roles, Reading reading) {
        return new Pivot(table, roles, reading).table();
    }

    private static Column find(String name, List<Column> all) {
        List<String> names = all.stream().map(Column::name).toList();
        int position = ColumnNames.find(name, names);
        if (position < 0) {
            throw ColumnNames.unknown(name, names);
        }
        return all.get(position);
    }

    private Dataset table() {
        wide.begin(rows.levels().size(), columns.levels().size(), Long.MAX_VALUE);
        wide.nameRows(rows.title(), rows.levels());
        wide.nameColumns(columns.title(), columns.levels());
        int[][] lines = columns.lines();
        long absent = 0;
        for (int column = 0; column < lines.length; column++) {
            int[] byRow = byRow(lines[column]);
            absent += Arrays.stream(byRow).filter(line -> line == NO_LINE).count();
            fill(column, byRow);
        }
        reading.note("Read the table wide, as " + Phrases.counted(rows.levels().size(), "row") + " of "
                + Phrases.counted(lines.length, "column")
                + (absent == 0 ? "." : ", with " + Phrases.counted(absent, "gap") + " where it gives no value."));
        annotate();
        return wide.table();
    }

    /** Which of one feature's lines belongs to each row. */
    private int[] byRow(int[] lines) {
        int[] byRow = new int[rows.levels().size()];
        Arrays.fill(byRow, NO_LINE);
        for (int line : lines) {
            int earlier = byRow[rows.place(line)];
            if (earlier != NO_LINE && !agree(earlier, line)) {
                throw reading.origin()
                        .refuse("rows " + (earlier + 1) + " and " + (line + 1) + " give two values of "
                                + Phrases.quoted(columns.levels().get(columns.place(line))) + " for "
                                + Phrases.quoted(rows.levels().get(rows.place(line)))
                                + ". Average them, or give `wide` a column that tells such samples apart.");
            }
            byRow[rows.place(line)] = line;
        }
        return byRow;
    }

    private boolean agree(int line, int other) {
        return values instanceof Column.Numbers numbers
                ? Double.compare(numbers.get(line), numbers.get(other)) == 0
                : text(line).equals(text(other));
    }

    /** Among values of several kinds, each feature gets the type of its own. */
    private void fill(int column, int[] byRow) {
        if (values instanceof Column.Numbers numbers) {
            for (int row = 0; row < byRow.length; row++) {
                wide.add(row, column, byRow[row] == NO_LINE ? Double.NaN : numbers.get(byRow[row]));
            }
        } else {
            wide.addStrings(column, Arrays.stream(byRow).mapToObj(this::text).toList());
        }
    }

    private String text(int line) {
        return line == NO_LINE ? "" : ((Column.Text) values).cells().get(line);
    }

    private void annotate() {
        List<String> varying = new ArrayList<>();
        for (Column other : others) {
            Optional<List<String>> labels = rows.describedBy(other);
            if (labels.isEmpty()) {
                varying.add(other.name());
            } else if (other instanceof Column.Text text && text.fault() == null) {
                wide.annotateLevels(other.name(), labels.get());
            } else {
                wide.annotate(other.name(), labels.get());
            }
        }
        if (!varying.isEmpty()) {
            reading.note("Left out " + Phrases.counted(varying.size(), "column") + " with several values for one "
                    + Phrases.quoted(rows.title()) + ": " + Phrases.quoted(varying) + ".");
        }
    }
}
