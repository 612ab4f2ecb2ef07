package org.trimem.io.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.io.cell.Line;
import org.trimem.io.layout.Layout;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** A file with one row of the table on each line. */
final class Upright implements Orientation {
    private static final int NONE = -1;

    private final Layout layout;
    private final List<String> names = new ArrayList<>();
    private final int idCell;
    private final int[] cells;
    private final List<String> ids = new ArrayList<>();

    Upright(Layout layout, Reading reading) {
        this.layout = layout;
        int rowNameCell = layout.rowNames() ? layout.firstCell() : NONE;
        for (String name : layout.names()) {
            boolean standsIn = name.isEmpty() && names.size() != rowNameCell;
            names.add(standsIn ? ColumnNames.standIn(names.size()) : ColumnNames.tidy(name));
        }
        String id = reading.options().id();
        // In an expression matrix, the first cell names its line whatever the header calls it.
        int usual = reading.options().annotations() == null ? rowNameCell : layout.firstCell();
        idCell = id == null ? usual : find(id);
        cells = IntStream.range(0, layout.width())
                .filter(cell -> cell != idCell && cell != rowNameCell)
                .toArray();
        if (rowNameCell != NONE) {
            reading.note(
                    idCell == rowNameCell
                            ? "Took the first column, which has no name, for the rows' id."
                            : "Left out the first column, which has no name and holds row names.");
        }
    }

    private int find(String id) {
        int cell = ColumnNames.find(id, names);
        if (cell == NONE) {
            throw ColumnNames.unknown(id, names);
        }
        return cell;
    }

    @Override
    public boolean isTransposed() {
        return false;
    }

    @Override
    public int[] cells() {
        return cells.clone();
    }

    @Override
    public boolean holdsValues(Line line) {
        return true;
    }

    @Override
    public void label(Line line) {
        if (idCell != NONE) {
            ids.add(line.text(idCell));
        }
    }

    @Override
    public List<String> names() {
        return Arrays.stream(cells).mapToObj(names::get).toList();
    }

    @Override
    public boolean isDispensable(int column) {
        int cell = cells[column];
        boolean outside = cell < layout.firstCell() || cell >= layout.fewestCells();
        return outside || (layout.header() != null && layout.names().get(cell).isEmpty());
    }

    @Override
    public List<String> leftOut() {
        return List.of();
    }

    @Override
    public Optional<Column.Text> id() {
        return idCell == NONE ? Optional.empty() : Optional.of(new Column.Text(names.get(idCell), ids));
    }
}
