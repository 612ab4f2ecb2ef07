package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.fault;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Dataset;

class SourcesTest {
    @TempDir
    private Path folder;

    @Test
    void fileIsKnownByItsContentAndHashedAsItIsStored() throws IOException, NoSuchAlgorithmException {
        byte[] packed = gzip("a,b\n1,2\n".getBytes(UTF_8));
        Path file = Files.write(folder.resolve("table.xlsx"), packed);

        Dataset table = Tables.read(file);

        assertThat(numbers(table, "b")).containsExactly(2);
        assertThat(table.source().name()).isEqualTo(file.toString());
        assertThat(table.source().sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(packed)));
    }

    @Test
    void everyMemberOfAGzipFileIsRead() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip("a,b\n1,2\n".getBytes(UTF_8)));
        members.write(gzip("3,4\n".getBytes(UTF_8)));

        assertThat(numbers(Tables.read(Files.write(folder.resolve("t.gz"), members.toByteArray())), "a"))
                .containsExactly(1, 3);
    }

    @Test
    void gzipFileThatIsCutShortIsRefusedAndNotReadInPart() throws IOException {
        byte[] whole = gzip(("a,b\n" + "1.5,2\n".repeat(200_000)).getBytes(UTF_8));

        assertRefused(() -> read(Arrays.copyOf(whole, whole.length - 20))).contains("cut short");
    }

    @Test
    void longStreamIsReadWholeAndInOrder() {
        int rows = 100_000;
        String padding = " ".repeat(90);
        String text = IntStream.range(0, rows)
                .mapToObj(i -> i + padding + "," + (i == rows - 1 ? "l" : "1"))
                .collect(Collectors.joining("\n", "a,b\n", "\n"));

        Dataset table = read(text);

        assertThat(numbers(table, "a"))
                .isEqualTo(IntStream.range(0, rows).asDoubleStream().toArray());
        assertThat(fault(table, "b")).contains("line " + (rows + 1));
    }

    @Test
    void missingFileAndFolderAreRefused() {
        assertRefused(() -> Tables.read(folder.resolve("none.csv"))).contains("none.csv: there is no such file");
        assertRefused(() -> Tables.read(folder)).contains("it is a folder");
    }

    @ParameterizedTest
    @CsvSource({"d0cf11e0a1b11ae1, .xls workbook", "5041523115, Parquet", "89484446, HDF5", "255044462d, PDF"})
    void formatThatCannotBeReadIsNamed(String start, String name) {
        assertRefused(() -> read(HexFormat.of().parseHex(start))).contains(name, "CSV");
    }
}
