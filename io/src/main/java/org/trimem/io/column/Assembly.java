package org.trimem.io.column;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.ReadAhead;
import org.trimem.io.layout.Body;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.Transposition;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.NumberGrid;
import org.trimem.io.table.Reading;

/**
 * Builds a table from a file's lines.
 *
 * <p>One pass reads every number, and the text of columns that hold no number. A number's text is not kept, so columns
 * that turn out to mix the two take a second pass.
 */
public final class Assembly {
    /**
     * The most cells, about 50 MB of strings, that are kept of columns with a typo. Such a column serves only as an id,
     * and one unknown spelling of a hole can put a typo in every column of a large table.
     */
    private static final long MOST_FAULTY_CELLS = 1_000_000;

    private final Lines.Source source;
    private final Layout layout;
    private final Reading reading;
    private final Holes holes;
    private final CellReader reader;
    private final Orientation orientation;
    private final int[] cells;
    private final double[] values;
    private final NumberGrid grid;
    private final List<Tally> tallies = new ArrayList<>();
    /** The lines of values so far in this pass. */
    private int lines;

    private Assembly(Lines.Source source, Layout layout, char decimalMark, Reading reading) throws IOException {
        this.source = ReadAhead.of(source);
        this.layout = layout;
        this.reading = reading;
        holes = new Holes(reading.options().missing());
        reader = new CellReader(decimalMark, holes, reading);
        orientation = reading.options().isTransposed()
                ? new Transposed(layout, Transposition.of(source, layout, reading), reading)
                : new Upright(layout, reading);
        cells = orientation.cells();
        if (cells.length == 0) {
            throw reading.origin().refuse("the table holds nothing but names. If it should, pass `separator`.");
        }
        values = new double[cells.length];
        grid = NumberGrid.of(cells.length, orientation.isTransposed(), reading.origin());
    }

    /** The table that lies in the source as the layout says. */
    public static Dataset read(Lines.Source source, Layout layout, char decimalMark, Reading reading)
            throws IOException {
        return new Assembly(source, layout, decimalMark, reading).table();
    }

    private Dataset table() throws IOException {
        Body body = new Body(layout, holes, reading);
        body.forEach(source, this::readValues);
        body.noteOmissions();
        if (lines == 0) {
            throw reading.noRows();
        }
        int rows = orientation.isTransposed() ? cells.length : lines;
        keepMixedColumns(rows);
        Optional<Column.Text> id = orientation.id();
        List<String> names = new ArrayList<>();
        id.ifPresent(column -> names.add(column.name()));
        names.addAll(orientation.names());
        List<String> distinct = ColumnNames.distinct(names, reading);
        List<Column> columns = columns(distinct.subList(id.isPresent() ? 1 : 0, distinct.size()), rows);
        id.ifPresent(columns::add);
        Dataset table = LeftOut.table(columns, orientation.leftOut(), reading);
        return id.isPresent() ? table.withId(id.get().name()) : table;
    }

    private void readValues(Line line) {
        orientation.label(line);
        if (!orientation.holdsValues(line)) {
            return;
        }
        boolean transposed = orientation.isTransposed();
        while (tallies.size() < (transposed ? lines + 1 : cells.length)) {
            tallies.add(new Tally());
        }
        for (int k = 0; k < cells.length; k++) {
            values[k] = reader.read(line, cells[k], tallies.get(transposed ? lines : k), transposed ? k : lines);
        }
        grid.add(values);
        lines++;
    }

    private void keepMixedColumns(int rows) throws IOException {
        BitSet mixed = new BitSet();
        long faultyCells = 0;
        for (int column = 0; column < tallies.size(); column++) {
            Tally tally = tallies.get(column);
            if (tally.needsText(rows)) {
                tally.forget();
                boolean faulty = tally.isMostlyNumbers(rows);
                mixed.set(column, !faulty || faultyCells < MOST_FAULTY_CELLS);
                faultyCells += faulty ? rows : 0;
            }
        }
        if (mixed.isEmpty()) {
            return;
        }
        int firstPass = lines;
        lines = 0;
        new Body(layout, holes, reading).forEach(source, line -> keepText(line, mixed));
        if (lines != firstPass) {
            throw reading.origin().refuse("the file changed while it was being read. Try again once it is complete.");
        }
    }

    private void keepText(Line line, BitSet columns) {
        if (!orientation.holdsValues(line)) {
            return;
        }
        if (!orientation.isTransposed()) {
            columns.stream().forEach(column -> tallies.get(column).keep(lines, reader.text(line, cells[column])));
        } else if (columns.get(lines)) {
            for (int row = 0; row < cells.length; row++) {
                tallies.get(lines).keep(row, reader.text(line, cells[row]));
            }
        }
        lines++;
    }

    private List<Column> columns(List<String> names, int rows) {
        ColumnTypes types = new ColumnTypes(reader, reading, layout.header() == null ? layout.firstLine() : 0);
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            Tally tally = tallies.get(column);
            double[] numbers = grid.nextColumn();
            if (tally.texts() > 0 || tally.numbers(rows) > 0 || !orientation.isDispensable(column)) {
                columns.add(types.of(names.get(column), numbers, tally, () -> tally.kept(rows)));
                tally.forget();
            }
        }
        types.noteMarks();
        return columns;
    }
}
