package org.trimem.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest {
    static Stream<Arguments> starts() {
        return Stream.of(
                Arguments.of("<stata_dta><header>", "Stata", "haven::read_dta(\"data\")"),
                Arguments.of("r\2\1\0\7\0", "Stata", "haven::read_dta(\"data\")"),
                Arguments.of("n\1\1\0\0\7", "Stata", "haven::read_dta(\"data\")"),
                Arguments.of("$FL2@(#) IBM SPSS", "SPSS", "haven::read_sav(\"data\")"),
                Arguments.of("$FL3@(#) IBM SPSS", "SPSS", "haven::read_sav(\"data\")"),
                Arguments.of("\0".repeat(12) + "\u00C2\u00EA\u0081`", "SAS", "haven::read_sas(\"data\")"),
                Arguments.of("HEADER RECORD*******LIBRARY", "SAS", "haven::read_xpt(\"data\")"),
                Arguments.of("X\n\0\0\0\3", "R object", "readRDS(\"data\")"),
                Arguments.of("A\n3\n263169\n197888\n", "R object", "readRDS(\"data\")"),
                Arguments.of("RDX2\nX\n\0\0\0\2", "R workspace", "load(\"data\")"));
    }

    @ParameterizedTest
    @MethodSource("starts")
    void aStatisticsPackagesFileIsNamedWithTheLineThatConvertsIt(String start, String name, String call)
            throws IOException {
        byte[] plain = start.getBytes(ISO_8859_1);

        for (byte[] bytes : List.of(plain, gzip(plain))) {
            assertRefused(() -> read(bytes)).contains(name, "Rscript", call);
        }
    }

    @Test
    void aNameThatAShellWouldInterpretStaysOutOfTheLine() {
        InputStream in = new ByteArrayInputStream("<stata_dta>".getBytes(ISO_8859_1));

        assertRefused(() -> Tables.reader().read(in, "it's.dta")).contains("read_dta(\"FILE\")");
    }

    @Test
    void textThatStartsAlikeIsATable() {
        assertThat(numbers(read("A\n3\n263169\n4\n"), "A")).containsExactly(3, 263169, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,2\n", "1 1:2\n"})
    void aLayerIsRefusedWhereThereAreNone(String text) {
        assertRefused(() -> read(Tables.reader().withLayer("raw"), text)).contains("no layers");
    }
}
