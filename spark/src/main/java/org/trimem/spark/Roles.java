package org.trimem.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a frame's fields are used for, by name.
 *
 * @param features the fields that hold the columns: one each, or many in a vector or an array
 * @param response the response of a regression
 * @param id the field that names the rows
 * @param groups the field that names each row's site
 * @param missing further spellings of a gap
 */
record Roles(
        List<String> features,
        @Nullable String response,
        @Nullable String id,
        @Nullable String groups,
        List<String> missing)
        implements Serializable {
    /** One vector of features, as in Spark ML. */
    static Roles of(String features, @Nullable String response) {
        return new Roles(List.of(features), response, null, null, List.of());
    }

    /** Every field that is read. */
    List<String> fields() {
        return Stream.concat(features.stream(), Stream.of(response, id, groups).filter(Objects::nonNull))
                .distinct()
                .toList();
    }

    /** The roles that a fit's provenance records. */
    Map<String, String> recorded() {
        Map<String, String> recorded = new HashMap<>();
        if (id != null) {
            recorded.put("id", id);
        }
        if (groups != null) {
            recorded.put("groups", groups);
        }
        return recorded;
    }
}
