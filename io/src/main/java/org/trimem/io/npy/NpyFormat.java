package org.trimem.io.npy;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.content.Bytes;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Limits;
import org.trimem.io.table.NumberGrid;
import org.trimem.io.table.Reading;

/** Reads an array that {@code numpy.save} wrote. Its columns are named {@code x1}, {@code x2} and so on. */
public final class NpyFormat {
    private static final int BLOCK_ELEMENTS = 1 << 13;

    private final DataInputStream in;
    private final NpyHeader header;
    private final Holes holes;
    private final ByteBuffer block;

    private NpyFormat(DataInputStream in, Reading reading) throws IOException {
        this.in = in;
        header = NpyHeader.read(in, reading.origin());
        holes = new Holes(reading.options().missing());
        block = ByteBuffer.allocate(BLOCK_ELEMENTS * header.type().bytes()).order(header.order());
    }

    /** The table in those bytes. */
    public static Dataset read(Bytes bytes, Reading reading) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(bytes.open()))) {
            return new NpyFormat(in, reading).table(reading);
        }
    }

    private Dataset table(Reading reading) throws IOException {
        boolean transpose = reading.options().isTransposed();
        long rows = transpose ? header.columns() : header.rows();
        long width = transpose ? header.rows() : header.columns();
        if (rows == 0 || width == 0) {
            throw reading.noRows();
        }
        Limits.checkSize(rows, width, reading.origin());
        boolean byColumn = header.byColumn() != transpose;
        double[] record = new double[(int) (byColumn ? rows : width)];
        NumberGrid grid = NumberGrid.of(record.length, byColumn, reading.origin());
        for (long left = byColumn ? width : rows; left > 0; left--) {
            fill(record);
            grid.add(record);
        }
        if (in.read() >= 0) {
            reading.note("Read the first array only, and left out what follows it.");
        }
        return columns(grid, (int) width, reading);
    }

    private void fill(double[] record) throws IOException {
        ElementType type = header.type();
        for (int start = 0; start < record.length; start += BLOCK_ELEMENTS) {
            int count = Math.min(BLOCK_ELEMENTS, record.length - start);
            in.readFully(block.clear().array(), 0, count * type.bytes());
            for (int i = start; i < start + count; i++) {
                double value = type.next(block);
                boolean hole =
                        type == ElementType.FLOAT32 ? holes.includesRounded((float) value) : holes.includes(value);
                record[i] = hole ? Double.NaN : value;
            }
        }
    }

    private static Dataset columns(NumberGrid grid, int width, Reading reading) {
        List<String> names =
                IntStream.range(0, width).mapToObj(ColumnNames::standIn).toList();
        String id = reading.options().id();
        int idColumn = id == null ? -1 : ColumnNames.find(id, names);
        if (id != null && idColumn < 0) {
            throw ColumnNames.unknown(id, names);
        }
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            double[] cells = grid.nextColumn();
            columns.add(
                    columns.size() == idColumn
                            ? new Column.Text(
                                    name,
                                    Arrays.stream(cells)
                                            .mapToObj(PlainNumber::spell)
                                            .toList())
                            : new Column.Numbers(name, cells));
        }
        Dataset table = Dataset.of(columns);
        return id == null ? table : table.withId(id);
    }
}
