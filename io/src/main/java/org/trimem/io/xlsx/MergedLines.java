package org.trimem.io.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.layout.Layout;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** A pass in which each cell of a merged range holds the value that a sheet stores in the first one alone. */
final class MergedLines implements Lines {
    private final Lines stored;
    private final Queue<CellRange> upcoming;
    private final String[] values;

    /** For each column, the last row that its value holds for. */
    private final long[] until;

    private final Line filled = new Line();

    private MergedLines(Lines stored, List<CellRange> ranges, int width) {
        this.stored = stored;
        upcoming = new ArrayDeque<>(ranges);
        values = new String[width];
        until = new long[width];
    }

    /**
     * The lines with their ranges filled, which is noted. Titles and headers stay as they are, and so does a range that
     * runs across from the start of a line: it is a heading or a remark, and no value of each column.
     */
    static Lines.Source of(Lines.Source source, List<CellRange> merged, Layout layout, Reading reading) {
        List<CellRange> ranges = merged.stream()
                .filter(range -> range.top() >= layout.firstLine() && range.left() < layout.width())
                .map(range -> range.left() > layout.firstCell()
                        ? range
                        : new CellRange(range.top(), range.bottom(), range.left(), range.left()))
                .filter(range -> range.bottom() > range.top() || range.right() > range.left())
                .sorted(Comparator.comparingLong(CellRange::top))
                .toList();
        if (ranges.isEmpty()) {
            return source;
        }
        reading.note("Read " + Phrases.counted(ranges.size(), "range") + " of merged cells, the first on line "
                + ranges.get(0).top() + ", with the value in each of its cells.");
        return () -> new MergedLines(source.open(), ranges, layout.width());
    }

    @Override
    public @Nullable Line next() throws IOException {
        Line line = stored.next();
        // Where all of a row's cells are merged with those above, the two are one tall row.
        if (line == null || line.isBlank()) {
            return line;
        }
        while (!upcoming.isEmpty() && upcoming.element().top() <= line.number()) {
            open(upcoming.remove(), line);
        }
        filled.reset(line.number());
        for (int cell = 0; cell < line.size(); cell++) {
            boolean covered = cell < until.length && line.number() <= until[cell] && line.isEmpty(cell);
            filled.add(covered ? values[cell] : line.text(cell));
        }
        if (line.isHashed()) {
            filled.markHashed();
        }
        return filled;
    }

    private void open(CellRange range, Line line) {
        String value = range.top() == line.number() ? line.text(range.left()) : "";
        for (int cell = range.left(); cell <= range.right() && cell < until.length; cell++) {
            values[cell] = value;
            until[cell] = range.bottom();
        }
    }

    @Override
    public void close() throws IOException {
        stored.close();
    }
}
