package org.trimem.io.stored;

import java.util.List;
import org.trimem.api.Column;
import org.trimem.io.column.ColumnTypes;
import org.trimem.io.table.Accents;
import org.trimem.io.table.Reading;

/**
 * A stored column of text.
 *
 * @param cells its cells
 * @param levels whether the file declares it a category; if not, it may yet be numbers
 */
record Strings(List<String> cells, boolean levels) {
    /** The cells as text, with the user's spellings of a hole emptied. */
    Column.Text asText(String name, Reading reading) {
        List<String> missing = reading.options().missing();
        return new Column.Text(
                name,
                cells.stream()
                        .map(cell -> missing.contains(cell) ? "" : Accents.composed(cell.strip()))
                        .toList());
    }

    /** The column of the declared type, or else of the one that its cells show. */
    Column asColumn(String name, ColumnTypes types, Reading reading) {
        return levels ? asText(name, reading) : types.of(name, cells);
    }
}
