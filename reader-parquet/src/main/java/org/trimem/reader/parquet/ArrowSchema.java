package org.trimem.reader.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the categories and durations in the schema that Arrow's writers keep in the footer. It is one FlatBuffers
 * message, of which so little is needed that Arrow's library would cost more than it gave.
 */
final class ArrowSchema {
    private static final int CONTINUATION = -1;

    // Slots in the tables of Arrow's Message.fbs and Schema.fbs.
    private static final int MESSAGE_HEADER = 2;
    private static final int SCHEMA_FIELDS = 1;
    private static final int FIELD_NAME = 0;
    private static final int FIELD_KIND = 2;
    private static final int FIELD_TYPE = 3;
    private static final int FIELD_DICTIONARY = 4;
    private static final int FIELD_CHILDREN = 5;
    private static final int DURATION_UNIT = 0;

    private static final int DURATION = 18;
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS);

    private final ByteBuffer bytes;
    private final Declared declared;
    private final Set<Integer> visited = new HashSet<>();

    private ArrowSchema(ByteBuffer bytes, Declared declared) {
        this.bytes = bytes;
        this.declared = declared;
    }

    /** Adds what that schema, in Base64, declares. */
    static void read(String encoded, Declared declared) {
        ByteBuffer bytes =
                ByteBuffer.wrap(Base64.getMimeDecoder().decode(encoded)).order(ByteOrder.LITTLE_ENDIAN);
        ArrowSchema schema = new ArrowSchema(bytes, declared);
        int message = schema.follow(bytes.getInt(0) == CONTINUATION ? 2 * Integer.BYTES : Integer.BYTES);
        schema.fields(schema.follow(schema.slot(message, MESSAGE_HEADER)), SCHEMA_FIELDS, "");
    }

    private void fields(int table, int slot, String prefix) {
        if (slot(table, slot) == 0) {
            return;
        }
        int vector = follow(slot(table, slot));
        for (int position = 1; position <= bytes.getInt(vector); position++) {
            field(follow(vector + position * Integer.BYTES), prefix);
        }
    }

    private void field(int field, String prefix) {
        if (!visited.add(field)) {
            throw new IllegalStateException("The schema is no tree");
        }
        String name = prefix + string(slot(field, FIELD_NAME));
        if (slot(field, FIELD_DICTIONARY) != 0) {
            declared.categories().add(name);
        }
        int kind = slot(field, FIELD_KIND);
        if (kind != 0 && bytes.get(kind) == DURATION) {
            int unit = slot(follow(slot(field, FIELD_TYPE)), DURATION_UNIT);
            declared.durations().put(name, unit == 0 ? ChronoUnit.MILLIS : UNITS.get(bytes.getShort(unit)));
        }
        fields(field, FIELD_CHILDREN, name + ".");
    }

    /** Where a table keeps a slot's value; 0 if it has the default. */
    private int slot(int table, int slot) {
        int layout = table - bytes.getInt(table);
        int entry = (2 + slot) * Short.BYTES;
        int offset = entry < bytes.getChar(layout) ? bytes.getChar(layout + entry) : 0;
        return offset == 0 ? 0 : table + offset;
    }

    private int follow(int pointer) {
        return pointer + bytes.getInt(pointer);
    }

    private String string(int pointer) {
        if (pointer == 0) {
            return "";
        }
        int start = follow(pointer);
        return UTF_8.decode(bytes.slice(start + Integer.BYTES, bytes.getInt(start)))
                .toString();
    }
}
