package org.trimem.io.xlsx;

import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Reading;

/** One pass over a sheet's rows. */
final class SheetLines implements Lines {
    private final Origin origin;
    private final int width;
    private final CellText text;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final Line line = new Line();
    private final int skippedLines;

    /** A pass that fills each line up to {@code width} cells, since a sheet does not store empty ones. */
    SheetLines(Sheet sheet, int width, char decimalMark, Reading reading) {
        this.width = width;
        origin = reading.origin();
        text = new CellText(decimalMark);
        skippedLines = Objects.requireNonNullElse(reading.options().skippedLines(), 0);
        stream = Damage.guard(origin, sheet::openStream);
        rows = stream.iterator();
    }

    @Override
    public @Nullable Line next() {
        return Damage.guard(origin, this::advance) ? line : null;
    }

    private boolean advance() {
        while (rows.hasNext()) {
            Row row = rows.next();
            // A workbook may leave its rows unnumbered, and the library then counts them from 0.
            line.reset(Math.max(row.getRowNum(), line.number() + 1));
            if (line.number() > skippedLines) {
                fill(row);
                return true;
            }
        }
        return false;
    }

    private void fill(Row row) {
        int extent = row.getCellCount();
        while (extent > 0 && cell(row, extent - 1).isBlank()) {
            extent--;
        }
        for (int position = 0; position < Math.max(extent, width); position++) {
            line.add(position < extent ? cell(row, position) : "");
        }
        if (line.text(0).startsWith("#")) {
            line.markHashed();
        }
    }

    private String cell(Row row, int position) {
        Cell cell = row.getCell(position);
        return cell == null ? "" : text.of(cell);
    }

    @Override
    public void close() {
        Damage.guard(origin, () -> {
            stream.close();
            return true;
        });
    }
}
