package org.trimem.reader.parquet;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trimem.reader.parquet.Fixtures.bytes;
import static org.trimem.reader.parquet.Fixtures.numbers;
import static org.trimem.reader.parquet.Fixtures.read;
import static org.trimem.reader.parquet.Fixtures.texts;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.Tables;

/** The files are from write.py, beside them. */
class ParquetFormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "version-2"})
    void everyCodecAndEncodingGivesTheFrameWithItsIndex(String name) throws IOException {
        Dataset table = read(Tables.reader(), bytes(name));

        assertThat(table.columns()).extracting(Column::name).containsExactly("dose", "arm", "count");
        assertThat(table.id().orElseThrow().name()).isEqualTo("patient");
        assertThat(((Column.Text) table.id().orElseThrow()).cells())
                .hasSize(30)
                .startsWith("000", "001")
                .endsWith("029");
        assertThat(numbers(table, "dose"))
                .containsExactly(IntStream.range(0, 30)
                        .mapToDouble(row -> row % 7 == 3 ? NaN : row / 4.0)
                        .toArray());
        assertThat(numbers(table, "count"))
                .containsExactly(IntStream.range(0, 30)
                        .mapToDouble(row -> row * row - 100)
                        .toArray());
        assertThat(texts(table, "arm"))
                .isEqualTo(IntStream.range(0, 30)
                        .mapToObj(row -> row % 3 == 0 ? "treated" : "control")
                        .toList());
    }

    @Test
    void eachTypeKeepsItsMeaning() throws IOException {
        Dataset table = read(Tables.reader().withMissing(List.of("-999.9")), bytes("types"));

        assertThat(numbers(table, "single")).containsExactly(NaN, 0.5);
        assertThat(numbers(table, "half")).containsExactly(-1.5, 0x1p-24);
        assertThat(numbers(table, "small")).containsExactly(-128, NaN);
        assertThat(numbers(table, "unsigned")).containsExactly(0x1p32 - 1, 1);
        assertThat(numbers(table, "huge")).containsExactly(0x1p64, 1);
        assertThat(numbers(table, "money")).containsExactly(-12.34, 0.05);
        assertThat(numbers(table, "assay")).containsExactly(NaN, 1.25);
        assertThat(numbers(table, "place.x")).containsExactly(1, NaN);
        assertThat(texts(table, "done")).containsExactly("TRUE", "FALSE");
        assertThat(texts(table, "day")).containsExactly("2024-01-15", "");
        assertThat(texts(table, "moment")).containsOnly("2024-01-15T10:30");
        assertThat(table.source().notes()).anyMatch(note -> note.contains("lists") && note.contains("\"list\""));
    }

    @Test
    void aTransposedFileIsNamedByItsTextAndLosesItsAnnotation() throws IOException {
        Dataset table = read(Tables.reader().withTranspose(true), bytes("genes"));

        assertThat(((Column.Text) table.id().orElseThrow()).cells()).containsExactly("s1", "s2");
        assertThat(numbers(table, "MYC")).containsExactly(2.5, 4.5);
    }

    @Test
    void anotherIdMakesAnAnnotationOfTheIndex() throws IOException {
        Dataset table = read(Tables.reader().withId("count"), bytes("snappy"));

        assertThat(((Column.Text) table.id().orElseThrow()).cells()).startsWith("-100", "-99");
        assertThat(table.annotations()).extracting(Column::name).containsExactly("patient");
    }

    @Test
    void anUnknownCodecIsNamed() {
        assertThatThrownBy(() -> read(Tables.reader(), bytes("brotli")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("BROTLI");
    }

    @Test
    void aFileThatIsCutShortOrFailsAChecksumIsRefused() throws IOException {
        byte[] bytes = bytes("version-2");
        assertThatThrownBy(() -> read(Tables.reader(), Arrays.copyOf(bytes, bytes.length - 9)))
                .hasMessageContaining("cut short");

        bytes[80] ^= 1;
        assertThatThrownBy(() -> read(Tables.reader(), bytes)).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "arrow", "vectors"})
    void anyDamageEndsInATableOrARefusal(String name) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = bytes(name);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                read(Tables.reader(), bytes);
            } catch (InputException refusal) {
                assertThat(refusal).message().startsWith("data").endsWith(".");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
