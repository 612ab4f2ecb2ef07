package org.trimem.reader.parquet;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;

/** The columns that pandas wrote for a frame's index, which it lists in the file's metadata. */
final class PandasIndex {
    private static final String UNNAMED = "__index_level_0__";

    private PandasIndex() {}

    /** Their names. An index that only counts the rows has no column. */
    static List<String> columns(FileMetaData footer) {
        for (KeyValue entry : footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
            if (entry.getKey().equals("pandas")
                    && parse(entry.getValue()).get("index_columns") instanceof List<?> names) {
                return names.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList();
            }
        }
        return List.of(UNNAMED);
    }

    /** The name that the index had in the frame. */
    static String title(String column) {
        return column.equals(UNNAMED) ? "" : column;
    }

    private static Map<String, Object> parse(String json) {
        try {
            return JSON.std.mapFrom(json);
        } catch (IOException damage) {
            throw new UncheckedIOException(damage);
        }
    }
}
