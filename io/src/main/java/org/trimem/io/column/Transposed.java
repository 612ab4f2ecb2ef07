package org.trimem.io.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.io.cell.Line;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.Transposition;
import org.trimem.io.message.Origin;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** A file with one column of the table on each line. Its header names the rows, unless a line is chosen to. */
final class Transposed implements Orientation {
    private final Layout layout;
    private final Transposition roles;
    private final Origin origin;
    private final List<String> names = new ArrayList<>();
    /** The name of the line that is to be the id, until that line is found. */
    private @Nullable String wanted;

    private Column.@Nullable Text id;
    private long idLine;
    private int lines;

    Transposed(Layout layout, Transposition roles, Reading reading) {
        this.layout = layout;
        this.roles = roles;
        origin = reading.origin();
        wanted = reading.options().id();
        if (layout.header() != null) {
            String corner = roles.named() ? ColumnNames.tidy(layout.names().get(layout.firstCell())) : "";
            id = column(corner, layout.names()::get);
            if (isWanted(corner)) {
                wanted = null;
            }
        }
    }

    @Override
    public boolean isTransposed() {
        return true;
    }

    @Override
    public int[] cells() {
        return roles.samples().clone();
    }

    @Override
    public boolean holdsValues(Line line) {
        return line.number() != idLine;
    }

    @Override
    public void label(Line line) {
        if (line.extent() > layout.fewestCells()) {
            throw origin.atLine(line.number()).refuse("a cell lies beyond the last sample. Remove it.");
        }
        String given = roles.named() ? ColumnNames.tidy(line.text(layout.firstCell())) : "";
        String name = given.isEmpty() ? ColumnNames.standIn(lines) : given;
        lines++;
        if (isWanted(name)) {
            id = column(name, line::text);
            idLine = line.number();
            wanted = null;
        } else {
            names.add(name);
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public boolean isDispensable(int column) {
        return false;
    }

    @Override
    public List<String> leftOut() {
        return roles.leftOut();
    }

    @Override
    public Optional<Column.Text> id() {
        if (wanted != null) {
            throw ColumnNames.unknown(wanted, names);
        }
        return Optional.ofNullable(id);
    }

    private boolean isWanted(String name) {
        return wanted != null && name.equalsIgnoreCase(wanted.strip());
    }

    private Column.Text column(String name, IntFunction<String> cells) {
        return new Column.Text(
                name, Arrays.stream(roles.samples()).mapToObj(cells).toList());
    }
}
