package org.trimem.io.npy;

import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;
import org.trimem.api.Column;
import org.trimem.io.message.Origin;
import org.trimem.io.table.*;

/** Reads an array. */
public final class NpyFormat {
    private NpyFormat() {}

    /** The array's columns. */
    public static List<Column> read(InputStream stream, Origin origin) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        NpyHeader header = NpyHeader.read(in, origin);
        double[] record = new double[(int) (header.byColumn() ? header.rows() : header.columns())];
        NumberGrid grid = NumberGrid.of(record.length, header.byColumn(), origin);
        ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes()).order(header.order());
        while (bytes.hasRemaining()) {
            Arrays.setAll(record, j -> header.type().next(bytes));
            grid.add(record);
        }
        List<Column> columns = new ArrayList<>();
        for (int j = 1; j <= header.columns(); j++) {
            columns.add(new Column.Numbers("x" + j, grid.nextColumn()));
        }
        return columns;
    }
}
