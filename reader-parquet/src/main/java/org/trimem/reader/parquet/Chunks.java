package org.trimem.reader.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;
import org.trimem.io.spi.TableSink;

/** Reads a column from its chunk in each row group. */
final class Chunks {
    /** Values are taken from the decoder, so nothing is converted. */
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final FileChannel channel;
    private final List<RowGroup> groups;
    private final TableSink table;
    private final VersionParser.@Nullable ParsedVersion writer;

    /** Takes each cell of a column. */
    @FunctionalInterface
    interface Visitor {
        /** Takes a row's cell from the decoder, which is null for a hole. */
        void visit(int row, @Nullable ColumnReader cell);
    }

    Chunks(FileChannel channel, FileMetaData footer, TableSink table) {
        this.channel = channel;
        this.table = table;
        groups = footer.getRow_groups().stream()
                .filter(group -> group.getNum_rows() != 0)
                .toList();
        writer = writer(footer);
    }

    /** Those bytes of the file. */
    static byte[] bytes(FileChannel channel, long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > channel.size() - offset) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.array();
    }

    /** Visits the cells of a leaf that is in no list, in the order of their rows. */
    void forEach(Leaf leaf, Visitor visitor) throws IOException {
        int filled = leaf.descriptor().getMaxDefinitionLevel();
        int row = 0;
        for (RowGroup group : groups) {
            ColumnReader cells = new ColumnReaderImpl(leaf.descriptor(), pages(group, leaf), UNUSED, writer);
            for (long left = group.getNum_rows(); left > 0; left--) {
                visitor.visit(row++, cells.getCurrentDefinitionLevel() == filled ? cells : null);
                cells.consume();
            }
        }
    }

    private Pages pages(RowGroup group, Leaf leaf) throws IOException {
        ColumnChunk chunk = group.getColumns().get(leaf.position());
        ColumnMetaData about = chunk.getMeta_data();
        if (about.getNum_values() != group.getNum_rows()) {
            throw new IllegalStateException("A chunk is not as long as its row group");
        }
        long dictionary = about.getDictionary_page_offset();
        long data = about.getData_page_offset();
        byte[] bytes =
                bytes(channel, dictionary > 0 ? Math.min(dictionary, data) : data, about.getTotal_compressed_size());
        return new Pages(bytes, about, table);
    }

    /** The decoder works around a fault of old writers, unless it knows this one to be none of them. */
    private static VersionParser.@Nullable ParsedVersion writer(FileMetaData footer) {
        try {
            return footer.isSetCreated_by() ? VersionParser.parse(footer.getCreated_by()) : null;
        } catch (VersionParser.VersionParseException unknown) {
            return null;
        }
    }
}
