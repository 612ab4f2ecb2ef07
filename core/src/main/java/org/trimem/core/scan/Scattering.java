package org.trimem.core.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The way from a table's stored cells to a view's rows, which may be some of the table's, in any order, and may repeat. For one thread. */
final class Scattering {

    /** Each stored row's first position in the view, or −1; empty if the view is the table. */
    private final int[] firsts;

    /** For each position, the next that repeats its row, or −1. */
    private final int[] nexts;

    private final boolean rises;
    private final int[] rows;
    private final int[] positions;
    private final double[] placed;

    private Scattering(int[] chosen, int[] firsts, int storedRows) {
        this.firsts = firsts;
        nexts = new int[chosen.length];
        Arrays.fill(firsts, -1);
        boolean rising = true;
        for (int i = chosen.length - 1; i >= 0; i--) {
            nexts[i] = firsts[chosen[i]];
            firsts[chosen[i]] = i;
            rising &= i == 0 || chosen[i - 1] <= chosen[i];
        }
        rises = rising;
        rows = new int[storedRows];
        positions = new int[chosen.length];
        placed = new double[chosen.length];
    }

    /** To those rows or, with null, to all. */
    static Scattering of(int @Nullable [] chosen, int storedRows) {
        return chosen == null
                ? new Scattering(new int[0], new int[0], storedRows)
                : new Scattering(chosen, new int[storedRows], storedRows);
    }

    /** Whether the view keeps the order of the table's rows. */
    boolean rises() {
        return rises;
    }

    /** The place for the stored rows of the cells in hand. */
    int[] rows() {
        return rows;
    }

    /** Keeps those of the cells in hand that the view has, and gives their number. */
    int inView(double[] values, int count) {
        if (firsts.length == 0) {
            return count;
        }
        int kept = 0;
        // Always write, and move on only after a hit: there is no branch to mispredict.
        for (int p = 0; p < count; p++) {
            int row = rows[p];
            rows[kept] = row;
            values[kept] = values[p];
            kept += ~firsts[row] >>> 31;
        }
        return kept;
    }

    /** The cells in hand as a column of the view, which has that size. It is valid until the next call.  */
    PackedColumn scatter(double[] values, int count, int size) {
        if (firsts.length == 0) {
            return packed(values, rows, count, size);
        }
        int next = 0;
        for (int p = 0; p < count; p++) {
            for (int i = firsts[rows[p]]; i >= 0; i = nexts[i]) {
                positions[next] = i;
                placed[next++] = values[p];
            }
        }
        return packed(placed, positions, next, size);
    }

    private static PackedColumn packed(double[] values, int[] rows, int count, int size) {
        double[] withZero = Arrays.copyOf(values, count + 1);
        withZero[count] = 0;
        return PackedColumn.packed(withZero, rows, size);
    }
}
