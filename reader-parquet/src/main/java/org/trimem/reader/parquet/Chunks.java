package org.trimem.reader.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;
import org.trimem.io.spi.TableSink;

/** Reads a column from its chunk in each row group. */
final class Chunks {
    /** Values are taken from the decoder, so nothing is converted. */
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final Path file;
    private final List<RowGroup> groups;
    private final TableSink table;
    private final VersionParser.@Nullable ParsedVersion writer;

    /** Takes each cell of a column. */
    @FunctionalInterface
    interface Visitor {
        /** Takes a row's cell from the decoder, which is null for a hole. */
        void visit(int row, @Nullable ColumnReader cell);
    }

    Chunks(Path file, FileMetaData footer, TableSink table) {
        this.file = file;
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

    long rows() {
        return groups.stream().mapToLong(RowGroup::getNum_rows).reduce(0, Math::addExact);
    }

    /** Visits a leaf's cells in the order of their rows, which count from {@code firstRow}. A list has one for each element. */
    void forEach(Leaf leaf, int firstRow, Visitor visitor) throws IOException {
        int filled = leaf.descriptor().getMaxDefinitionLevel();
        boolean optional = leaf.element().getRepetition_type() == FieldRepetitionType.OPTIONAL;
        // At any lower level it is the list that is empty or absent, and no element.
        int present = leaf.isRepeated() ? filled - (optional ? 1 : 0) : 0;
        int row = firstRow - 1;
        try (FileChannel channel = FileChannel.open(file)) {
            for (RowGroup group : groups) {
                long lastRow = row + group.getNum_rows();
                Pages pages = pages(channel, group, leaf);
                ColumnReader cells = new ColumnReaderImpl(leaf.descriptor(), pages, UNUSED, writer);
                for (long left = pages.getTotalValueCount(); left > 0; left--) {
                    row += cells.getCurrentRepetitionLevel() == 0 ? 1 : 0;
                    if (cells.getCurrentDefinitionLevel() >= present) {
                        visitor.visit(row, cells.getCurrentDefinitionLevel() == filled ? cells : null);
                    }
                    cells.consume();
                }
                if (row != lastRow) {
                    throw new IllegalStateException("A chunk has not the rows of its group");
                }
            }
        }
    }

    private Pages pages(FileChannel channel, RowGroup group, Leaf leaf) throws IOException {
        ColumnMetaData about = group.getColumns().get(leaf.position()).getMeta_data();
        if (leaf.isRepeated()) {
            // A run of equal elements takes next to no bytes, so its length is bounded here.
            table.unpack(about.getNum_values());
        } else if (about.getNum_values() != group.getNum_rows()) {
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
