package org.trimem.io.stored;

import java.util.List;
import org.trimem.io.table.ColumnNames;

/**
 * The names along the rows or the columns of a stored table.
 *
 * @param title what they are called as an id
 * @param names one for each, or none at all
 */
record Axis(String title, List<String> names) {
    static final Axis UNNAMED = new Axis("", List.of());

    /** The name of the variable at that position, which is a stand-in if it has none. */
    String variable(int position) {
        String name =
                names.isEmpty() ? "" : ColumnNames.tidy(names.get(position).strip());
        return name.isEmpty() ? ColumnNames.standIn(position) : name;
    }
}
