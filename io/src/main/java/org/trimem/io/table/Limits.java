package org.trimem.io.table;

import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;

/** The sizes past which a file is refused. All but the heap lie far above real use. */
public final class Limits {
    /** The most columns of a file. */
    public static final int COLUMNS = 10_000_000;
    /** The most rows of a file: nearly the longest array. */
    public static final int ROWS = 2_000_000_000;
    /** The most characters in a cell, or in a line that starts with {@code #}. */
    public static final int CELL_LENGTH = 1 << 22;
    /** The most characters in a line. */
    public static final int LINE_LENGTH = 1 << 28;

    /** The most cells of a sparse table, zeros included: a fit's time grows with them, though its memory does not. */
    private static final long SPARSE_CELLS = 100_000_000_000L;

    /** A row number and a value. */
    private static final int STORED_CELL_BYTES = Integer.BYTES + Double.BYTES;

    /** What a row or a column costs even if it is all zeros. */
    private static final int NAME_BYTES = 100;

    /** Any compressed file may unpack to this many bytes. */
    private static final long UNPACKED_BYTES = 1L << 30;
    /** Sparse counts shrink some fifty times; a file made to exhaust the reader, a thousand times. */
    private static final int UNPACKING_RATIO = 200;
    /** Past this share of the heap the collector labours, and no fit would have room. */
    private static final double HEAP_SHARE = 0.85;

    private static final long MEGABYTE = 1 << 20;
    private static final long GIGABYTE = 1 << 30;

    private Limits() {}

    /** The most bytes that a compressed file of this size may unpack to. */
    public static long unpackedBytes(long packedBytes) {
        return Math.max(UNPACKED_BYTES, UNPACKING_RATIO * packedBytes);
    }

    /** Refuses a table of numbers that is too long, too wide, or too large for the heap. */
    public static void checkSize(long rows, long columns, Origin origin) {
        checkShape(rows, columns, origin);
        checkHeap((double) Double.BYTES * rows * columns, origin);
    }

    /** As {@link #checkSize}, for a table of which only some cells are stored. */
    public static void checkSparseSize(long rows, long columns, long storedCells, Origin origin) {
        checkShape(rows, columns, origin);
        if (rows * columns > SPARSE_CELLS) {
            throw origin.refuse("the table has more than " + SPARSE_CELLS
                    + " cells, zeros included, which is the limit. Give a part of it.");
        }
        checkHeap((double) STORED_CELL_BYTES * storedCells + (double) NAME_BYTES * (rows + columns), origin);
    }

    /** Refuses content of that size if the heap cannot hold it. */
    public static void checkHeap(double bytes, Origin origin) {
        if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall(bytes, origin, null);
        }
    }

    private static void checkShape(long rows, long columns, Origin origin) {
        if (rows > ROWS || columns > COLUMNS) {
            throw origin.refuse("the table has more than " + (rows > ROWS ? ROWS + " rows" : COLUMNS + " columns")
                    + ", which is the limit. Give a part of it.");
        }
    }

    /** The refusal of content that the heap cannot hold, and that takes about {@code bytes} or more. */
    public static InputException heapTooSmall(double bytes, Origin origin, @Nullable Throwable cause) {
        long heap = Runtime.getRuntime().maxMemory();
        long advised = (long) Math.ceil(2 * Math.max(bytes, (double) heap) / GIGABYTE);
        return origin.refuse(
                "the content does not fit in the " + heap / MEGABYTE + " MB of memory that Java may use."
                        + " Raise that, as with TRIMEM_JAVA_OPTS=-Xmx" + advised + "g; allow 12 bytes for each cell.",
                cause);
    }
}
