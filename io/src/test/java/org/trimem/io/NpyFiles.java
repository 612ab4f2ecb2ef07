package org.trimem.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes arrays as {@code numpy.save} does. */
final class NpyFiles {
    private NpyFiles() {}

    /** A version 1 file with that header and those bytes of data. */
    static byte[] of(String type, boolean fortranOrder, String shape, byte[] data) {
        byte[] header = ("{'descr': '" + type + "', 'fortran_order': " + (fortranOrder ? "True" : "False")
                        + ", 'shape': " + shape + ", }\n")
                .getBytes(ISO_8859_1);
        return ByteBuffer.allocate(10 + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
                .putShort((short) header.length)
                .put(header)
                .put(data)
                .array();
    }

    /** A file of doubles, given in the order in which they are stored. */
    static byte[] ofDoubles(boolean fortranOrder, String shape, double... cells) {
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * cells.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asDoubleBuffer().put(cells);
        return of("<f8", fortranOrder, shape, data.array());
    }
}
