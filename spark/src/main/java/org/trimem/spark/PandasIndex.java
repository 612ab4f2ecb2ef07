package org.trimem.spark;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields that pandas wrote for a frame's index, which it lists in a Parquet file's metadata. */
final class PandasIndex {
    /** The field of an index that had no name. */
    static final String UNNAMED = "__index_level_0__";

    /** The rest of the metadata may hold a NaN, which is no JSON, so only the list is parsed. */
    private static final Pattern LIST = Pattern.compile("\"index_columns\"\\s*:\\s*(?=\\[)");

    private PandasIndex() {}

    /** Their names, the outermost level first. An index that only counts the rows has no field. */
    static List<String> fields(Map<String, String> metadata) throws IOException {
        String json = metadata.getOrDefault("pandas", "");
        Matcher list = LIST.matcher(json);
        if (!list.find()) {
            return List.of(UNNAMED);
        }
        return JSON.std.listFrom(json.substring(list.end())).stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }
}
