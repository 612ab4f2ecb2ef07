package org.trimem.core.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.Vectors;

/**
 * A column in which one value stands for all the cells that were zero as stored, if those are most of them. Work on it costs by its other
 * cells. Its content decides whether it is packed, and not its storage, so a file's format changes no bit of a result.
 *
 * <p>Whatever is done to each cell alike may be done to {@link #values()} in place.
 */
public final class PackedColumn {

    private final double[] values;

    /** The row of each value but the last; null if there is a value for every row. */
    private final int @Nullable [] rows;

    private final int size;

    private PackedColumn(double[] values, int @Nullable [] rows, int size) {
        this.values = values;
        this.rows = rows;
        this.size = size;
    }

    /** One that has a value for every row. It keeps the array. */
    public static PackedColumn whole(double[] cells) {
        return new PackedColumn(cells, null, cells.length);
    }

    /** Those cells, packed if most are zero. */
    public static PackedColumn of(double[] cells) {
        int others = 0;
        for (int i = 0; i < cells.length && packs(others, cells.length); i++) {
            others += cells[i] == 0 ? 0 : 1;
        }
        if (!packs(others, cells.length)) {
            return whole(cells);
        }
        int[] rows = Vectors.support(cells);
        return packed(Arrays.copyOf(Vectors.pick(cells, rows), rows.length + 1), rows, cells.length);
    }

    /** Whether a column of that size is packed, in which so many cells are not zero. */
    static boolean packs(int others, int size) {
        return 2L * others < size;
    }

    /** From the values of those rising rows, and last that of all the others. */
    static PackedColumn packed(double[] values, int[] rows, int size) {
        return new PackedColumn(values, rows, size);
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    public boolean isPacked() {
        return rows != null;
    }

    /** The values, not copied. If it is packed, the last is the {@linkplain #common() common} one. */
    public double[] values() {
        return values;
    }

    /** The number of values that each are one row's. They come first. */
    public int singles() {
        return rows == null ? size : values.length - 1;
    }

    /** The row of one of those. */
    public int row(int position) {
        return rows == null ? position : rows[position];
    }

    /** The value of most rows of a packed column. */
    public double common() {
        return values[values.length - 1];
    }

    /** The values of a packed column that are neither the common one nor missing. */
    public double[] others() {
        return Vectors.otherThan(values, common());
    }

    /** The number of cells that are not missing. */
    public int seen() {
        return size - (values.length - Vectors.seen(values).length);
    }

    /** The same rows with other values, one for each of these. */
    public PackedColumn with(double[] others) {
        return new PackedColumn(others, rows, size);
    }

    /** The same column, which stays valid when its reader goes on to the next. It keeps the values. */
    public PackedColumn detached() {
        return rows == null ? this : new PackedColumn(values, Arrays.copyOf(rows, singles()), size);
    }

    /** 1 for each missing cell, and 0 for the others. */
    public PackedColumn gaps() {
        double[] gaps = new double[values.length];
        for (int p = 0; p < gaps.length; p++) {
            gaps[p] = Double.isNaN(values[p]) ? 1 : 0;
        }
        return with(gaps);
    }

    /** The cells of all the rows. They are its own values if it is not packed. */
    public double[] cells() {
        return rows == null ? values : cells(new double[size]);
    }

    /** The same, in that array if it is packed. */
    double[] cells(double[] target) {
        if (rows == null) {
            return values;
        }
        Arrays.fill(target, common());
        for (int p = 0; p < values.length - 1; p++) {
            target[rows[p]] = values[p];
        }
        return target;
    }

    /** The sum over the rows. */
    public double sum() {
        return rows == null ? Vectors.sum(values) : Vectors.sum(values) + (size - values.length) * common();
    }

    /** The sum of the rows' squares. */
    public double sumOfSquares() {
        return Vectors.dot(values, values) + (rows == null ? 0 : (size - values.length) * common() * common());
    }

    /** The sum over the rows of each cell times a factor. The factors add up to {@code total}. */
    public double dot(double[] factors, double total) {
        if (rows == null) {
            return Vectors.dot(values, factors);
        }
        double common = common();
        double sum = common * total;
        for (int p = 0; p < values.length - 1; p++) {
            sum += (values[p] - common) * factors[rows[p]];
        }
        return sum;
    }

    /** Adds each cell to its row's sum. The sums have one place more than the rows, for what is yet to be added to them all. */
    public void addTo(double[] sums) {
        if (rows == null) {
            Vectors.addScaled(sums, 1, values);
            return;
        }
        sums[size] += common();
        addExcessTo(sums, 1);
    }

    /** Adds to each row's sum that multiple of what its cell in a packed column has over the common one. */
    public void addExcessTo(double[] sums, double factor) {
        double common = common();
        for (int p = 0; p < values.length - 1; p++) {
            sums[row(p)] += factor * (values[p] - common);
        }
    }
}
