package org.trimem.reader.parquet;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.parquet.format.FileMetaData;

/**
 * The types that pandas or Arrow declare for columns, and that Parquet stores as plain strings or whole numbers.
 *
 * @param categories the names of the categorical columns
 * @param durations the unit of each column of durations
 */
record Declared(Set<String> categories, Map<String, ChronoUnit> durations) {
    private static final Map<String, ChronoUnit> NUMPY_DURATIONS = Map.of(
            "timedelta64[s]", ChronoUnit.SECONDS,
            "timedelta64[ms]", ChronoUnit.MILLIS,
            "timedelta64[us]", ChronoUnit.MICROS,
            "timedelta64[ns]", ChronoUnit.NANOS);

    /** What the footer declares. Arrow's schema has the last word, since a table can be cast once it has left pandas. */
    static Declared in(FileMetaData footer, Map<?, ?> pandas) {
        Declared declared = new Declared(new HashSet<>(), new HashMap<>());
        for (Object entry : Metadata.list(pandas.get("columns"))) {
            Map<?, ?> column = Metadata.object(entry);
            String name = String.valueOf(column.get(column.containsKey("field_name") ? "field_name" : "name"));
            if ("categorical".equals(column.get("pandas_type"))) {
                declared.categories.add(name);
            }
            ChronoUnit unit = NUMPY_DURATIONS.get(String.valueOf(column.get("numpy_type")));
            if (unit != null) {
                declared.durations.put(name, unit);
            }
        }
        Metadata.text(footer, "ARROW:schema").ifPresent(schema -> ArrowSchema.read(schema, declared));
        return declared;
    }
}
