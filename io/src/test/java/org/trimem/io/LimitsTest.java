package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.InputException;
import org.trimem.io.content.Gzip;
import org.trimem.io.table.Limits;

class LimitsTest {
    @TempDir
    private Path folder;

    @Test
    void cellPastTheLimitIsRefusedAtItsLine() {
        assertRefused(() -> read("a,b\n1,2\n3," + "4".repeat(Limits.CELL_LENGTH + 1) + "\n"))
                .contains("line 3", "limit of " + Limits.CELL_LENGTH + " characters");
    }

    @Test
    void linePastTheLimitIsRefusedAtItsLine() {
        assertRefused(() -> read("a,b\n" + "1.5,2\n".repeat(300) + ",".repeat(Limits.COLUMNS + 1)))
                .contains("line 302", "limit of " + Limits.COLUMNS + " cells");
    }

    @Test
    void unpackingStopsAtItsLimit() throws IOException {
        byte[] packed = gzip(new byte[3 << 20]);

        try (InputStream in = Gzip.unpackIfPacked(() -> new ByteArrayInputStream(packed), 2 << 20)
                .open()) {
            assertThatThrownBy(in::readAllBytes).isInstanceOf(IOException.class).hasMessageContaining("more than 2 MB");
        }
    }

    @Test
    void tableIsNeverInTheHeapTwice() throws IOException {
        // The cells take 80 MB.
        assertThat(readInHeapOf("120m", "1,2,".repeat(49) + "1,2\n", 100_000)).isEqualTo("100000 rows");
    }

    @Test
    void numbersThatExceedTheHeapAreRefusedWithAdvice() throws IOException {
        assertThat(readInHeapOf("24m", "1,2,".repeat(49) + "1,2\n", 100_000))
                .hasLineCount(1)
                .contains("does not fit", "-Xmx");
    }

    @Test
    void textThatExceedsTheHeapIsRefusedWithAdvice() throws IOException {
        String line =
                IntStream.range(0, 2_000).mapToObj(i -> "name" + i + ",1.5\n").collect(Collectors.joining());

        assertThat(readInHeapOf("24m", line, 500)).hasLineCount(1).contains("does not fit", "-Xmx");
    }

    private String readInHeapOf(String heap, String lines, int repeats) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), lines.repeat(repeats));
        try (InputStream output = ChildJvm.start(heap, CountRows.class, file).getInputStream()) {
            return new String(output.readAllBytes(), UTF_8).strip();
        }
    }

    static final class CountRows {
        private CountRows() {}

        public static void main(String[] args) {
            try {
                System.out.println(Tables.read(Path.of(args[0])).rows() + " rows");
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
