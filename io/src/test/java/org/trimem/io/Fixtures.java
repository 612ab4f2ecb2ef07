package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;

/** Reads tables from literals, and takes them apart for assertions. */
final class Fixtures {
    private Fixtures() {}

    static Dataset read(String text) {
        return read(Tables.reader(), text);
    }

    static Dataset read(TableReader reader, String text) {
        return read(reader, text.getBytes(UTF_8));
    }

    static Dataset read(byte[] bytes) {
        return read(Tables.reader(), bytes);
    }

    static Dataset read(TableReader reader, byte[] bytes) {
        return reader.read(new ByteArrayInputStream(bytes), "data");
    }

    static List<String> names(Dataset table) {
        return table.columns().stream().map(Column::name).toList();
    }

    static double[] numbers(Dataset table, String name) {
        return column(table, name, Column.Numbers.class).toArray();
    }

    static List<String> texts(Dataset table, String name) {
        return column(table, name, Column.Text.class).cells();
    }

    static @Nullable String fault(Dataset table, String name) {
        return column(table, name, Column.Text.class).fault();
    }

    static List<String> ids(Dataset table) {
        return ((Column.Text) table.id().orElseThrow()).cells();
    }

    /** The cells of an annotation, as numbers or as text. */
    static List<Object> annotation(Dataset table, String name) {
        return List.copyOf(cells(table.annotations().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow()));
    }

    static String notes(Dataset table) {
        return String.join("\n", table.source().notes());
    }

    /** Each column's name and cells, in a form that compares by value. */
    static List<Map.Entry<String, List<?>>> content(Dataset table) {
        return table.columns().stream()
                .map(column -> Map.<String, List<?>>entry(column.name(), cells(column)))
                .toList();
    }

    /** Asserts that the call is refused on one line that is safe to print, and goes on to assert on that line. */
    static AbstractStringAssert<?> assertRefused(ThrowingCallable call) {
        return assertThatThrownBy(call)
                .isInstanceOf(InputException.class)
                .message()
                .doesNotContainPattern("\\p{Cc}");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static List<?> cells(Column column) {
        return column instanceof Column.Numbers numeric
                ? Arrays.stream(numeric.toArray()).boxed().toList()
                : ((Column.Text) column).cells();
    }

    private static <T extends Column> T column(Dataset table, String name, Class<T> type) {
        assertThat(names(table)).contains(name);
        return type.cast(table.columns().get(names(table).indexOf(name)));
    }
}
