package org.trimem.io.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** Keeps the names of a transposed file's columns that are no samples, so that an option which names one finds it. */
public final class LeftOut {
    private LeftOut() {}

    /** The table of those columns. Each left-out name that the user gave is an annotation, which cannot be used. */
    public static Dataset table(List<Column> columns, List<String> leftOut, Reading reading) {
        Set<String> names = new LinkedHashSet<>();
        for (String name : reading.options().unwanted()) {
            int position = ColumnNames.find(name, leftOut);
            if (position >= 0) {
                names.add(leftOut.get(position));
            }
        }
        if (names.isEmpty() || columns.isEmpty()) {
            return Dataset.of(columns);
        }
        columns.forEach(column -> names.remove(column.name()));
        List<Column> all = new ArrayList<>(columns);
        for (String name : names) {
            String fault =
                    reading.origin().say(Phrases.quoted(name) + " was left out of the file, so it cannot be used.");
            all.add(new Column.Text(name, Collections.nCopies(columns.get(0).size(), ""), fault));
        }
        return Dataset.of(all).withAnnotations(names);
    }
}
