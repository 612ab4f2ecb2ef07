package org.trimem.reader.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;

/** What a file's writer added to its footer, where Parquet's own types do not say enough. */
final class Metadata {
    /** Python writes NaN and Infinity, which JSON lacks. */
    private static final JSON LENIENT = JSON.builder(JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build())
            .build();

    private Metadata() {}

    /** The text under that key. */
    static Optional<String> text(FileMetaData footer, String key) {
        return Stream.ofNullable(footer.getKey_value_metadata())
                .flatMap(List::stream)
                .filter(entry -> entry.getKey().equals(key) && entry.isSetValue())
                .map(KeyValue::getValue)
                .findFirst();
    }

    /** The JSON object under that key, which is empty if there is none. */
    static Map<?, ?> json(FileMetaData footer, String key) {
        try {
            return LENIENT.mapFrom(text(footer, key).orElse("{}"));
        } catch (IOException damage) {
            throw new UncheckedIOException(damage);
        }
    }

    /** The elements of a JSON list; none if the value is anything else. */
    static List<?> list(@Nullable Object value) {
        return value instanceof List<?> elements ? elements : List.of();
    }

    /** The members of a JSON object; none if the value is anything else. */
    static Map<?, ?> object(@Nullable Object value) {
        return value instanceof Map<?, ?> members ? members : Map.of();
    }
}
