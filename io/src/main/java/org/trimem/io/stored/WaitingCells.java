package org.trimem.io.stored;

import java.util.Arrays;

/**
 * Cells on their way to their columns' logs. A file that goes row by row would touch another log with each cell, and miss the
 * processor's cache every time. So cells wait in bands of neighbouring columns, whose logs are then filled one band at a time.
 */
final class WaitingCells {

    /** The logs of two to this power of columns stay in the cache. */
    private static final int BAND_BITS = 8;

    /** So many cells of each column wait, on average: enough to fill several lines of the cache. */
    private static final int PER_COLUMN = 32;

    /** Bounds their memory. */
    private static final int MOST = 1 << 20;

    private final int[] rows;
    private final int[] columns;
    private final double[] values;

    /** For each cell, the next in its band; and for each band, its first and its last. */
    private final int[] nexts;

    private final int[] firsts;
    private final int[] lasts;

    private int size;

    WaitingCells(int height, int width) {
        int capacity = (int) Math.min(MOST, 1 + (long) width * Math.min(PER_COLUMN, height));
        rows = new int[capacity];
        columns = new int[capacity];
        values = new double[capacity];
        nexts = new int[capacity];
        firsts = new int[1 + (width >> BAND_BITS)];
        lasts = new int[firsts.length];
        Arrays.fill(firsts, -1);
    }

    boolean isFull() {
        return size == rows.length;
    }

    void add(int row, int column, double value) {
        int band = column >> BAND_BITS;
        if (firsts[band] < 0) {
            firsts[band] = size;
        } else {
            nexts[lasts[band]] = size;
        }
        lasts[band] = size;
        nexts[size] = -1;
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    /** Empties it. Each column's cells keep their order. */
    void moveTo(CellLog[] logs) {
        for (int band = 0; size > 0 && band < firsts.length; band++) {
            for (int at = firsts[band]; at >= 0; at = nexts[at]) {
                logs[columns[at]].add(rows[at], values[at]);
            }
            firsts[band] = -1;
        }
        size = 0;
    }
}
