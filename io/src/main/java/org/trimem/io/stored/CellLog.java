package org.trimem.io.stored;

import java.util.ArrayList;
import java.util.List;

/**
 * One column's cells in the order in which they came. It grows by pages and copies none, since a table may nearly fill the
 * heap. A cell is its row and its bits as a float or, if a float cannot hold it, the complement of its row and all its bits.
 */
final class CellLog {
    private static final int LONGEST_CELL = 3;
    private static final int[] EMPTY = {};

    private final List<Page> full = new ArrayList<>();
    private int[] words = EMPTY;
    private int used;
    private int size;

    private record Page(int[] words, int used) {}

    /** The number of cells. */
    int size() {
        return size;
    }

    void add(int row, double value) {
        if (words.length - used < LONGEST_CELL) {
            turnPage();
        }
        float single = (float) value;
        if (single == value) {
            words[used++] = row;
            words[used++] = Float.floatToRawIntBits(single);
        } else {
            long bits = Double.doubleToRawLongBits(value);
            words[used++] = ~row;
            words[used++] = (int) (bits >> Integer.SIZE);
            words[used++] = (int) bits;
        }
        size++;
    }

    /** A page has room for a quarter of the cells so far, and a few more. */
    private void turnPage() {
        if (used > 0) {
            full.add(new Page(words, used));
        }
        words = new int[4 * LONGEST_CELL + size / 2];
        used = 0;
    }

    /** Writes the rows and the values to the start of two arrays. */
    void copyTo(int[] rows, double[] values) {
        int next = 0;
        for (Page page : full) {
            next = copy(page, rows, values, next);
        }
        copy(new Page(words, used), rows, values, next);
    }

    private static int copy(Page page, int[] rows, double[] values, int first) {
        int[] words = page.words();
        int next = first;
        for (int at = 0; at < page.used(); next++) {
            int row = words[at++];
            rows[next] = row < 0 ? ~row : row;
            values[next] = row < 0
                    ? Double.longBitsToDouble((long) words[at++] << Integer.SIZE | Integer.toUnsignedLong(words[at++]))
                    : Float.intBitsToFloat(words[at++]);
        }
        return next;
    }
}
