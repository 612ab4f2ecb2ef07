package org.trimem.io.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trimem.io.message.ControlCharacters;

/** Prints maps, lists and plain values as indented JSON that is safe on a terminal. */
final class JsonText {
    /** The fast writer gives the shortest digits, and the same ones on every JDK. */
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new TerminalEscapes())
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private final JsonGenerator json;
    private final DefaultPrettyPrinter layout =
            new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(INDENTER).withArrayIndenter(INDENTER);

    private JsonText(JsonGenerator json) {
        this.json = json.setPrettyPrinter(layout);
    }

    /** An array to keep on one line, however long it is. */
    record Line(List<?> values) {}

    /** Writes the document and a line end. A number that is not finite becomes null. */
    static void write(Map<String, ?> document, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new JsonText(json).value(document);
            json.writeRaw('\n');
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            object(members);
        } else if (value instanceof List<?> elements) {
            json.writeStartArray();
            elements(elements);
            json.writeEndArray();
        } else if (value instanceof Line line) {
            line(line);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }

    private void object(Map<?, ?> members) throws IOException {
        json.writeStartObject();
        for (Map.Entry<?, ?> member : members.entrySet()) {
            json.writeFieldName(member.getKey().toString());
            value(member.getValue());
        }
        json.writeEndObject();
    }

    private void line(Line line) throws IOException {
        layout.indentArraysWith(DefaultPrettyPrinter.NopIndenter.instance);
        value(line.values());
        layout.indentArraysWith(INDENTER);
    }

    private void elements(List<?> elements) throws IOException {
        for (Object element : elements) {
            value(element);
        }
    }

    /** JSON itself escapes only the C0 controls. Surrogates are escaped too, as a lone one has no UTF-8 form. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return ControlCharacters.includes(c) || Character.isSurrogate((char) c)
                    ? new SerializedString(ControlCharacters.spelling((char) c))
                    : null;
        }
    }
}
