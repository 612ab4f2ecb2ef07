package org.trimem.io.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;

/**
 * A value in a parsed model file. Asked for what it is not, it refuses the file and says where the damage is.
 *
 * @param origin the file
 * @param path the keys that lead here, such as {@code state.vectors[0]}
 * @param content a map, a list, a string, a number or a boolean; null for JSON's null and for an absent key
 */
record JsonValue(Origin origin, String path, @Nullable Object content) {
    JsonValue get(String key) {
        JsonValue member = new JsonValue(origin, path.isEmpty() ? key : path + "." + key, object().get(key));
        return object().containsKey(key) ? member.written() : member;
    }

    Optional<JsonValue> optional() {
        return content == null ? Optional.empty() : Optional.of(this);
    }

    boolean isObject() {
        return content instanceof Map;
    }

    boolean isNumberOrNull() {
        return content == null || content instanceof Number;
    }

    String text() {
        return as(String.class, "text");
    }

    boolean truth() {
        return as(Boolean.class, "true or false");
    }

    long whole() {
        return content instanceof Integer small ? small : as(Long.class, "a whole number");
    }

    int count() {
        int count = as(Integer.class, "a whole number");
        require(count >= 0, "is negative");
        return count;
    }

    double number() {
        double number = as(Number.class, "a number").doubleValue();
        require(Double.isFinite(number), "is too large");
        return number;
    }

    /** The number, or the value that null stands for here. */
    double numberOr(double fallback) {
        return content == null ? fallback : number();
    }

    <T> List<T> list(Function<JsonValue, T> decoder) {
        List<T> decoded = new ArrayList<>();
        for (Object element : as(List.class, "a list")) {
            decoded.add(decoder.apply(new JsonValue(origin, path + "[" + decoded.size() + "]", element).written()));
        }
        return decoded;
    }

    /** As {@link #list}, but empty if the key is absent. */
    <T> List<T> listOrEmpty(Function<JsonValue, T> decoder) {
        return content == null ? List.of() : list(decoder);
    }

    <T> Map<String, T> map(Function<JsonValue, T> decoder) {
        Map<String, T> decoded = new LinkedHashMap<>();
        for (Object key : object().keySet()) {
            decoded.put(key.toString(), decoder.apply(get(key.toString())));
        }
        return decoded;
    }

    void require(boolean sound, String complaint) {
        if (!sound) {
            throw damaged(complaint);
        }
    }

    /** This value, which the file spells out, unless it is a null where none belongs. */
    private JsonValue written() {
        require(content != null || Nulls.mayStandAt(path), "is null");
        return this;
    }

    private Map<?, ?> object() {
        return as(Map.class, "an object");
    }

    private <T> T as(Class<T> type, String expected) {
        if (content == null) {
            throw damaged("is missing");
        }
        if (!type.isInstance(content)) {
            throw damaged("is not " + expected);
        }
        return type.cast(content);
    }

    private InputException damaged(String complaint) {
        return origin.refuse("the model file is damaged: " + Phrases.quoted(path) + " " + complaint
                + ". Restore it, or fit the model again.");
    }
}
