package org.trimem.core.table;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.numerics.Vectors;

/**
 * A random order of a table's rows that their content alone decides: neither their places nor any other row changes it,
 * and nor does the order of the columns. Every sample of rows is a beginning of this order.
 */
final class RowKeys {
    /** Sums of whole numbers under this are exact in a double for millions of columns, so their order cannot matter. */
    private static final int KEY_BITS = 30;

    private final Supplier<double[]> contents;

    /** For a whole table, with its cells as they are stored. The first use costs one scan. */
    RowKeys(Supplier<TableDesign> stored) {
        contents = Suppliers.memoize(() -> contents(stored.get()));
    }

    private static double[] contents(TableDesign table) {
        long[] salts = table.units().columns().stream().mapToLong(RowKeys::salt).toArray();
        double[] sums = ColumnPasses.sumByRow(table, 1, (column, cells, totals) -> {
            hash(salts[column], cells.values());
            cells.addTo(totals[0]);
        })[0];
        double[] response = table.response();
        Arrays.setAll(sums, i -> sums[i] + hash(0, response[i]));
        return sums;
    }

    /** A column's own key, from its name. */
    static long salt(Variable column) {
        return mixed(column.name().hashCode());
    }

    private static void hash(long salt, double[] cells) {
        for (int p = 0; p < cells.length; p++) {
            cells[p] = hash(salt, cells[p]);
        }
    }

    /** Cells count in single precision, so that a file's format does not matter. A row with nothing in it sums to 0. */
    private static double hash(long salt, double cell) {
        return cell == 0 || Double.isNaN(cell)
                ? 0
                : (int) (mixed(salt + Float.floatToIntBits((float) cell)) >>> (Long.SIZE - KEY_BITS));
    }

    /** The positions of a design's first rows in that order, at most that many. Copies of a row get keys of their own. */
    int[] first(TableDesign design, int most) {
        double[] keys = keys(design);
        if (most >= keys.length) {
            return Vectors.ranking(keys);
        }
        int[] chosen = Vectors.largest(keys, most);
        return Arrays.stream(Vectors.ranking(Vectors.pick(keys, chosen)))
                .map(p -> chosen[p])
                .toArray();
    }

    /** Copies are counted at their content's place in a sorted array, which takes a sixth of a map's memory. */
    private double[] keys(TableDesign design) {
        double[] keys = of(design);
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] copies = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int copy = ++copies[Arrays.binarySearch(sorted, keys[i])];
            keys[i] = (double) mixed(mixed((long) keys[i]) + copy);
        }
        return keys;
    }

    /** A number for each of a design's rows, which different rows all but never share. */
    double[] of(TableDesign design) {
        double[] known = contents.get();
        return IntStream.range(0, design.rows())
                .mapToDouble(i -> known[design.tableRow(i)])
                .toArray();
    }

    /** Two rounds of multiplying by an odd constant and folding, after which each bit depends on all. */
    static long mixed(long bits) {
        long once = (bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
        long twice = (once ^ (once >>> 29)) * 0x9e3779b97f4a7c15L;
        return twice ^ (twice >>> 32);
    }
}
