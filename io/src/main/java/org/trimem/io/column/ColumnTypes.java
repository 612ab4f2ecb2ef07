package org.trimem.io.column;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.trimem.api.Column;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Marks;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Makes each column one of numbers or of text, by what its cells turned out to be. */
public final class ColumnTypes {
    private final CellReader reader;
    private final Reading reading;
    private final String unit;
    private final long doubtfulHeader;
    private final Map<String, String> marks = new LinkedHashMap<>();
    private long markedCells;

    /**
     * Types for the columns of a file of lines.
     *
     * @param doubtfulHeader the line that was taken for data but could hold names, or 0
     */
    ColumnTypes(CellReader reader, Reading reading, long doubtfulHeader) {
        this(reader, reading, "line", doubtfulHeader);
    }

    /** Types for columns that a format stores as text, so that they are read by the rules of a CSV file. */
    public ColumnTypes(Reading reading) {
        this(
                new CellReader(
                        Objects.requireNonNullElse(reading.options().decimalMark(), '.'),
                        new Holes(reading.options().missing()),
                        reading),
                reading,
                "row",
                0);
    }

    private ColumnTypes(CellReader reader, Reading reading, String unit, long doubtfulHeader) {
        this.reader = reader;
        this.reading = reading;
        this.unit = unit;
        this.doubtfulHeader = doubtfulHeader;
    }

    /** The column with those cells. */
    public Column of(String name, List<String> cells) {
        Tally tally = new Tally();
        Tally whole = new Tally();
        Line line = new Line();
        double[] values = new double[cells.size()];
        for (int row = 0; row < values.length; row++) {
            line.reset(row + 1L);
            line.add(cells.get(row));
            values[row] = reader.read(line, 0, tally, row);
            whole.keep(row, reader.text(line, 0));
        }
        return of(name, values, tally, () -> whole.kept(values.length));
    }

    /** The column whose cells gave those values and that tally. */
    Column of(String name, double[] values, Tally tally, Supplier<List<String>> text) {
        if (!tally.isNumeric(values)) {
            Tally.Stray typo = tally.typo(values);
            return new Column.Text(name, text.get(), typo == null ? null : fault(name, typo));
        }
        Tally.Stray mark = tally.firstMark();
        if (mark != null) {
            markedCells += tally.marks();
            marks.putIfAbsent(mark.text(), Phrases.quoted(mark.text()) + " in " + Phrases.quoted(name));
        }
        return new Column.Numbers(name, values);
    }

    /** Notes the marks that became gaps, once all columns are made. */
    public void noteMarks() {
        if (markedCells > 0) {
            reading.note("Took " + Phrases.counted(markedCells, "cell") + " with a limit or an error for gaps: "
                    + Phrases.listed(List.copyOf(marks.values()))
                    + ". To use a value for them, write it in their place.");
        }
    }

    private String fault(String column, Tally.Stray typo) {
        String problem = Phrases.quoted(typo.text()) + " is not a number. Correct it, ";
        if (typo.text().equals(Marks.UNCALCULATED)) {
            problem = "the cell's formula was never calculated. Open the workbook in a spreadsheet and save it";
        } else if (typo.otherMark()) {
            problem += "pass `decimal` " + reader.otherMark() + " if that is the decimal mark";
        } else if (typo.line() == doubtfulHeader) {
            problem += "pass `header` if this line holds names";
        } else {
            problem += "pass `missing` if it marks a gap";
        }
        return reading.origin()
                .at(unit + " " + typo.line())
                .at("column " + Phrases.quoted(column))
                .say(problem + ", or pass `ignore` " + Phrases.argument(column) + ".");
    }
}
