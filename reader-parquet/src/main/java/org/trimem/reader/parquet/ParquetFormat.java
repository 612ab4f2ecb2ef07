package org.trimem.reader.parquet;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.spi.TableSink;

/**
 * Reads a Parquet file, or a folder of them. The fields of a struct and the elements of a Spark vector are columns, lists
 * are left out, and pandas' index names the rows.
 */
public final class ParquetFormat implements TableFormat {
    private static final byte[] MAGIC = {'P', 'A', 'R', '1'};

    /** The file ends with its footer's length and the magic bytes. */
    private static final int TAIL_BYTES = Integer.BYTES + MAGIC.length;

    /** For {@link java.util.ServiceLoader}. */
    public ParquetFormat() {}

    @Override
    public boolean recognises(byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, MAGIC.length), MAGIC);
    }

    @Override
    public void read(Path file, TableSink table) throws IOException {
        new Columns(new Rows(List.of(part(file, table)), table), Map.of(), table).read();
    }

    @Override
    public void readParts(Path folder, List<Path> files, TableSink table) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (Path file : files) {
            try {
                parts.add(part(file, table));
            } catch (EOFException | UncheckedIOException damage) {
                throw table.refuse(
                        "the part " + folder.relativize(file) + " is damaged or cut short. Copy or write it again.");
            }
        }
        Rows rows = new Rows(parts, table);
        new Columns(rows, rows.partitions(folder), table).read();
    }

    private static Part part(Path file, TableSink table) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return Part.of(file, footer(channel, table), table);
        }
    }

    private static FileMetaData footer(FileChannel channel, TableSink table) throws IOException {
        ByteBuffer tail = ByteBuffer.wrap(Chunks.bytes(channel, channel.size() - TAIL_BYTES, TAIL_BYTES));
        if (!Arrays.equals(tail.array(), Integer.BYTES, TAIL_BYTES, MAGIC, 0, MAGIC.length)) {
            throw new EOFException();
        }
        int length = tail.order(ByteOrder.LITTLE_ENDIAN).getInt();
        byte[] bytes = Chunks.bytes(channel, channel.size() - TAIL_BYTES - length, length);
        try {
            FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes));
            if (footer.isSetEncryption_algorithm()) {
                throw table.refuse("the Parquet file is encrypted. Export it without a key.");
            }
            return footer;
        } catch (IOException damage) {
            throw new UncheckedIOException(damage);
        }
    }
}
