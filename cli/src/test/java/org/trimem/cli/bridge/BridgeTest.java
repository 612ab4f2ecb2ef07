package org.trimem.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Column;

/** The packages' own tests cover the rest of the conversation. */
class BridgeTest {
    /** Odd, and more than a buffer holds, so that doubles straddle its end. */
    private static final int ROWS = 20_001;

    @TempDir
    Path folder;

    @Test
    void eachKindOfBlockIsReadAndTheFileIsRemoved() throws IOException {
        double[] dense = IntStream.range(0, ROWS).mapToDouble(i -> i / 3.0).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(13 * ROWS).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, ROWS).forEach(i -> bytes.putInt(i % 2));
        Arrays.stream(dense).forEach(bytes::putDouble);
        // Two columns: an empty one, and one with cells in rows 1 and 7.
        IntStream.of(0, 0, 2, 1, 7).forEach(bytes::putInt);
        bytes.putDouble(-4).putDouble(Double.NaN);
        Path file = Files.write(folder.resolve("table"), Arrays.copyOf(bytes.array(), bytes.position()));
        List<Request.Block> blocks = List.of(
                new Request.Block("text", List.of("word"), List.of("even", "odd")),
                new Request.Block("dense", List.of("third"), List.of()),
                new Request.Block("sparse", List.of("none", "few"), List.of()));

        List<Column> columns = TableFile.take(new Request("fit", folder.toString(), List.of(), List.of(), ROWS, blocks))
                .columns();

        assertThat(columns).extracting(Column::name).containsExactly("word", "third", "none", "few");
        assertThat(((Column.Text) columns.get(0)).cells()).startsWith("even", "odd", "even");
        assertThat(((Column.Numbers) columns.get(1)).toArray()).isEqualTo(dense);
        Column.Numbers few = (Column.Numbers) columns.get(3);
        assertThat(few.isSparse()).isTrue();
        assertThat(few.toArray()).startsWith(0, -4, 0, 0, 0, 0, 0, Double.NaN, 0);
        assertThat(file).doesNotExist();
    }

    @Test
    void badInputAndOtherFailuresEachGetOneLine() throws IOException {
        StringWriter out = new StringWriter();
        Bridge bridge = new Bridge(new PrintWriter(out));

        bridge.answer(JSON.std.asString(Map.of("command", "fit", "options", List.of("--model=gmm", "--trim=a\nb"))));
        bridge.answer("{");

        List<String> lines = out.toString().lines().toList();
        assertThat(lines).hasSize(2);
        assertThat(JSON.std.mapFrom(lines.get(0)))
                .containsEntry("event", "error")
                .containsEntry("kind", "input");
        assertThat(JSON.std.mapFrom(lines.get(1))).containsEntry("kind", "other");
    }
}
