package org.trimem.io.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.column.ColumnTypes;
import org.trimem.io.column.Contents;
import org.trimem.io.column.LeftOut;
import org.trimem.io.layout.Annotation;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** Gives distinct names to a stored table's id, variables and annotations, and puts them together. */
final class Roles {
    private final Reading reading;
    private final Optional<Column.Text> ownId;
    private final List<Label> annotations;
    private final List<String> names;
    private final int firstVariable;
    private final int idPosition;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> aside = new ArrayList<>();

    /** An annotation as it is stored. */
    record Label(String name, Strings text) {}

    /** The roles of these, of which the user may have chosen any as the id. */
    Roles(List<String> variables, Optional<Column.Text> ownId, List<Label> annotations, Reading reading) {
        this.reading = reading;
        this.ownId = ownId;
        this.annotations = annotations;
        List<String> all = new ArrayList<>();
        ownId.ifPresent(id -> all.add(id.name()));
        firstVariable = all.size();
        all.addAll(variables);
        annotations.forEach(annotation -> all.add(ColumnNames.tidy(annotation.name())));
        names = ColumnNames.distinct(all, reading);
        String wanted = reading.options().id();
        idPosition = wanted == null ? firstVariable - 1 : ColumnNames.find(wanted, names);
        if (wanted != null && idPosition < 0) {
            throw ColumnNames.unknown(wanted, names);
        }
    }

    /** The name of a variable, counted from 0. */
    String name(int variable) {
        return names.get(firstVariable + variable);
    }

    /** Whether that variable is to be the id, and so must keep its text. */
    boolean isId(int variable) {
        return firstVariable + variable == idPosition;
    }

    /** Takes the next variable, which may be an annotation. */
    void add(Column column, boolean isAnnotation) {
        columns.add(isId(columns.size()) ? new Column.Text(column.name(), Contents.texts(column)) : column);
        if (isAnnotation) {
            aside.add(column.name());
        }
    }

    /** The table, once all variables are in. */
    Dataset table(Samples samples) {
        // Annotations are seldom used, so how their cells were read is not worth a note.
        ColumnTypes types = new ColumnTypes(reading.aside());
        for (Label annotation : annotations) {
            String name = name(columns.size());
            Strings text = new Strings(
                    samples.of(annotation.text().cells()), annotation.text().levels());
            add(isId(columns.size()) ? text.asText(name, reading) : text.asColumn(name, types, reading), true);
        }
        ownId.ifPresent(columns::add);
        if (!aside.isEmpty()) {
            reading.note(Annotation.setAside(aside));
        }
        Dataset table = LeftOut.table(columns, samples.leftOut(), reading).withAnnotations(aside);
        if (idPosition < 0) {
            return table;
        }
        Dataset identified = table.withId(names.get(idPosition));
        return ownId.isPresent() && idPosition > 0 ? identified.withAnnotations(List.of(names.get(0))) : identified;
    }
}
