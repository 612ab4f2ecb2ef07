package org.trimem.spark;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.trimem.api.InputException;
import org.trimem.io.message.Phrases;

/**
 * How the driver's heap is shared out, and the limit on a table that follows.
 *
 * @param heap its size in bytes
 * @param resultLimit the most that Spark lets one job bring to the driver; 0 for no limit
 */
record DriverMemory(long heap, long resultLimit) {
    /** An allowance for candidate columns, factors, responsibilities and sums, in vectors of length n. */
    private static final int VECTORS = 512;
    /** A selected column is held as it is stored, standardised, and in a model's own two arrangements. */
    private static final int COPIES = 4;
    /** An allowance for the columns that a built-in model selects unasked. */
    private static final int OPEN_SPARSITY = 200;
    /** An allowance for a cell of text, with its share in up to 19 dummies. */
    private static final int TEXT_BYTES = 256;
    /** A column that is written out again is held in the cache, as fetched, and as a table's. */
    private static final int WHOLE_COPIES = 3;
    /** An allowance for a column's name, stand-in, units, bounds and scores. */
    private static final int COLUMN_BYTES = 512;
    /** A result is held as Spark's bytes, as ours and as numbers, and two jobs' results may be held at once. */
    private static final int RESULT_SHARE = 16;

    /** An allowance for one block's part in a sum, in vectors of length n. */
    private static final int SUM_VECTORS = 24;

    static DriverMemory of(SparkConf conf) {
        return new DriverMemory(
                Runtime.getRuntime().maxMemory(), conf.getSizeAsBytes("spark.driver.maxResultSize", "1g"));
    }

    /** Refuses a table unless 8n(512 + 4s) + 512d bytes fit in the heap. */
    void check(long rows, long columns, OptionalInt sparsity) {
        long selected = Math.min(columns, sparsity.orElse(OPEN_SPARSITY));
        require(
                (double) Double.BYTES * rows * (VECTORS + COPIES * selected) + COLUMN_BYTES * columns,
                table(rows, columns),
                "fix a low `sparsity`, or fit a sample of the rows");
    }

    /**
     * Refuses more columns of text than fit in half the heap.
     *
     * @param examples some of their cells, by column
     */
    void checkText(long rows, int columns, Map<String, String> examples) {
        String example = examples.entrySet().stream()
                .findFirst()
                .map(cell ->
                        ", such as " + Phrases.quoted(cell.getValue()) + " in " + Phrases.quoted(cell.getKey()) + ",")
                .orElse("");
        require(
                2.0 * TEXT_BYTES * rows * columns,
                table(rows, columns) + " of text" + example,
                "pass `missing` if that marks a gap, or leave such columns out");
    }

    /** Refuses to bring a whole table to the driver unless it fits in half the heap. */
    void checkWhole(long rows, long columns) {
        require(
                2.0 * WHOLE_COPIES * Double.BYTES * rows * columns,
                table(rows, columns) + " that is written out by `cleaned`",
                "or pass `cells` instead");
    }

    private static String table(long rows, long columns) {
        return String.format(Locale.ROOT, "A table of %,d rows and %,d columns", rows, columns);
    }

    private void require(double bytes, String what, String otherwise) {
        if (bytes > heap) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s needs a driver with %,.0f MB of heap, but this one has %,d MB. Raise --driver-memory, %s.",
                    what,
                    Math.ceil(bytes / (1 << 20)),
                    heap >> 20,
                    otherwise));
        }
    }

    /** How many columns of that length the driver may keep in hand. */
    int cachedColumns(int rows) {
        return (int) Math.min(Integer.MAX_VALUE, heap / COPIES / Double.BYTES / rows);
    }

    /** How many blocks may share a partition, whose results arrive as one. A sum's are as long as the table. */
    int blocksPerPartition(int rows) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, resultBytes() / SUM_VECTORS / Double.BYTES / rows));
    }

    /** How many bytes one job may bring. */
    long resultBytes() {
        return Math.min(heap / RESULT_SHARE, resultLimit == 0 ? Long.MAX_VALUE : resultLimit / 2);
    }
}
