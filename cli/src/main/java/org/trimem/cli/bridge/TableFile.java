package org.trimem.cli.bridge;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

/** Reads the table of a request. */
final class TableFile {
    /** Large enough to make the system calls cheap, and small enough for the processor's cache. */
    private static final int BUFFER_BYTES = 1 << 16;

    private final ByteBuffer buffer =
            ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN).flip();
    private final List<Column> columns = new ArrayList<>();
    private final FileChannel file;
    private final int rows;

    private TableFile(FileChannel file, int rows) {
        this.file = file;
        this.rows = rows;
    }

    /** The table. Its file is deleted, so that it takes no room during the fit and is not left behind by a crash. */
    static Dataset take(Request request) throws IOException {
        try (FileChannel file = FileChannel.open(request.tableFile(), StandardOpenOption.DELETE_ON_CLOSE)) {
            TableFile table = new TableFile(file, request.rows());
            for (Request.Block block : request.blocks()) {
                switch (block.storage()) {
                    case "dense" -> table.dense(block.names());
                    case "sparse" -> table.sparse(block.names());
                    case "text" -> table.text(block.names(), block.levels());
                    default -> throw new IllegalArgumentException("Unknown storage: " + block.storage());
                }
            }
            return Dataset.of(table.columns);
        }
    }

    private void dense(List<String> names) throws IOException {
        double[] cells = new double[rows];
        for (String name : names) {
            columns.add(new Column.Numbers(name, fill(cells)));
        }
    }

    private void sparse(List<String> names) throws IOException {
        int[] starts = ints(names.size() + 1);
        int[] positions = ints(starts[names.size()]);
        for (int j = 0; j < names.size(); j++) {
            int[] filled = Arrays.copyOfRange(positions, starts[j], starts[j + 1]);
            columns.add(Column.Numbers.sparse(names.get(j), rows, filled, fill(new double[filled.length])));
        }
    }

    private void text(List<String> names, List<String> levels) throws IOException {
        for (String name : names) {
            columns.add(new Column.Text(
                    name, Arrays.stream(ints(rows)).mapToObj(levels::get).toList()));
        }
    }

    private double[] fill(double[] values) throws IOException {
        int done = 0;
        while (done < values.length) {
            int count = Math.min(buffered(Double.BYTES), values.length - done);
            buffer.asDoubleBuffer().get(values, done, count);
            buffer.position(buffer.position() + count * Double.BYTES);
            done += count;
        }
        return values;
    }

    private int[] ints(int count) throws IOException {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            buffered(Integer.BYTES);
            values[i] = buffer.getInt();
        }
        return values;
    }

    /** Reads on until the buffer holds a value of that many bytes, and says how many it holds. */
    private int buffered(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            if (file.read(buffer.compact()) < 0) {
                throw new EOFException("The table's file ends early");
            }
            buffer.flip();
        }
        return buffer.remaining() / bytes;
    }
}
