package org.trimem.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

/**
 * The columns whose cells stay on the executors. On the driver each has a stand-in, which has its name and takes no room.
 *
 * @param byField the names of the columns in each field
 */
record StandIns(Map<String, List<String>> byField) {
    /** Those of a format's features, which have those widths. */
    static StandIns of(RowFormat format, int[] widths, Roles roles) {
        Map<String, List<String>> names = new HashMap<>();
        for (int f = 0; f < widths.length; f++) {
            Field field = format.features().get(f);
            names.put(field.name(), field.names(widths[f], roles.features().size() == 1));
        }
        return new StandIns(names);
    }

    /** A stand-in for a column of numbers. Its one missing cell keeps it from passing for the rows' numbers. */
    static Column column(String name, int rows) {
        return Column.Numbers.sparse(name, rows, new int[] {0}, new double[] {Double.NaN});
    }

    Set<String> names() {
        return byField.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    /** A table of these and of the columns that the driver holds, in the order of those fields. */
    Dataset beside(Map<String, Column> held, String[] fields, int rows) {
        List<Column> columns = new ArrayList<>();
        for (String field : fields) {
            Optional.ofNullable(held.get(field)).ifPresent(columns::add);
            byField.getOrDefault(field, List.of()).forEach(name -> columns.add(column(name, rows)));
        }
        return Dataset.of(columns);
    }
}
