package org.trimem.core.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.trimem.numerics.Vectors;

/** A random order of the rows that their content alone decides: neither their places nor any other row changes it. */
final class RowKeys {
    /** Sums of whole numbers under this are exact in a double for millions of columns, so their order cannot matter. */
    private static final int KEY_BITS = 30;

    private RowKeys() {}

    /** The first rows in that order, at most that many. Copies of a row get keys of their own. Cells count in single precision, so a file's format does not matter. */
    static int[] first(TableDesign raw, int most) {
        double[] sums = raw.sumNonZeros(raw.allColumns(), (column, cell) ->
                (int) (mixed(Float.floatToIntBits((float) cell)) >>> (Long.SIZE - KEY_BITS)));
        Map<Long, Integer> copies = new HashMap<>();
        double[] keys = new double[sums.length];
        for (int i = 0; i < keys.length; i++) {
            long content = (long) sums[i];
            keys[i] = (double) mixed(mixed(content) + copies.merge(content, 1, Integer::sum));
        }
        int[] chosen = Vectors.largest(keys, most);
        return Arrays.stream(Vectors.ranking(Vectors.pick(keys, chosen)))
                .map(p -> chosen[p])
                .toArray();
    }

    /** Two rounds of multiplying by an odd constant and folding, after which each bit depends on all. */
    private static long mixed(long bits) {
        long once = (bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
        long twice = (once ^ (once >>> 29)) * 0x9e3779b97f4a7c15L;
        return twice ^ (twice >>> 32);
    }
}
