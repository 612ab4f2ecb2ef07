package org.trimem.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.read;
import static org.trimem.io.Fixtures.texts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class EncodingTest {
    private static final String TEXT = "größe,city\n1,Köln\n2,Orléans – cité";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkStatesTheEncoding(String encoding) {
        Dataset table = read(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)));

        assertThat(content(table)).isEqualTo(content(read(TEXT)));
        assertThat(notes(table)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Windows-1252", "UTF-16LE", "UTF-16BE"})
    void unmarkedEncodingIsGuessedAndNoted(String encoding) {
        Dataset table = read(TEXT.getBytes(Charset.forName(encoding)));

        assertThat(texts(table, "city")).containsExactly("Köln", "Orléans – cité");
        assertThat(notes(table)).contains(encoding, "--encoding");
    }

    @Test
    void oneLegacyByteFarDownLeavesTheUtf8AboveItIntact() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("n,city\n" + "1,Köln\n".repeat(50_000)).getBytes(UTF_8));
        bytes.write("2,Orléans\n".getBytes(ISO_8859_1));

        Dataset table = read(bytes.toByteArray());

        assertThat(Set.copyOf(texts(table, "city"))).containsExactlyInAnyOrder("Köln", "Orléans");
        assertThat(notes(table)).contains("Windows-1252");
    }

    @Test
    void givenEncodingIsHeldTo() {
        assertRefused(() -> read(Tables.reader().withEncoding(UTF_8), "a,b\n1,é\n".getBytes(ISO_8859_1)))
                .contains("not text in UTF-8.", "`encoding`");
    }

    @Test
    void bytesOfNeitherUsualEncodingAreRefused() {
        assertRefused(() -> read("a,b\n1,\u0081\n".getBytes(ISO_8859_1)))
                .contains("UTF-8 or Windows-1252", "`encoding`");
    }

    @Test
    void nulIsRefusedAtItsLine() {
        assertRefused(() -> read("a,b\n1,2\n3,4\0\n")).startsWith("data, line 3: there is a NUL character");
    }

    @Test
    void bothSpellingsOfAnAccentAreOne() {
        assertThat(texts(read("n,cafe\u0301\n1,e\u0301\n2,\u00E9\n"), "caf\u00E9"))
                .containsExactly("\u00E9", "\u00E9");
    }
}
