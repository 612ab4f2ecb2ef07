package org.trimem.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector with one entry for each column, zero outside its support. The support may hold zeros. Immutable. */
public final class SparseVector {
    /** The vector with an empty support. */
    public static final SparseVector ZERO = new SparseVector(new int[0], new double[0]);

    private final int[] support;
    private final double[] values;

    private SparseVector(int[] support, double[] values) {
        this.support = support;
        this.values = values;
    }

    /**
     * The vector with these values in these columns, which count from 0.
     *
     * @throws IllegalArgumentException if the lengths differ or the columns do not rise
     */
    public static SparseVector of(int[] support, double[] values) {
        if (support.length != values.length) {
            throw new IllegalArgumentException(support.length + " columns but " + values.length + " values");
        }
        for (int p = 0; p < support.length; p++) {
            if (support[p] <= (p == 0 ? -1 : support[p - 1])) {
                throw new IllegalArgumentException("The columns must rise from 0: " + Arrays.toString(support));
            }
        }
        return new SparseVector(support.clone(), values.clone());
    }

    /** The entries of {@code dense} that are not zero. */
    public static SparseVector ofDense(double[] dense) {
        int[] support =
                IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
        return new SparseVector(
                support, Arrays.stream(support).mapToDouble(j -> dense[j]).toArray());
    }

    /** The size of the support. */
    public int size() {
        return support.length;
    }

    /** The selected columns, in rising order. */
    public int[] support() {
        return support.clone();
    }

    /** The entries of the selected columns, in the same order. */
    public double[] values() {
        return values.clone();
    }

    /** The entry of any column. */
    public double get(int column) {
        int position = Arrays.binarySearch(support, column);
        return position < 0 ? 0 : values[position];
    }

    /** The inner product with a row's cells. A missing cell counts as zero. */
    public double dot(double[] cells) {
        double sum = 0;
        for (int p = 0; p < support.length; p++) {
            double cell = cells[support[p]];
            sum += Double.isNaN(cell) ? 0 : values[p] * cell;
        }
        return sum;
    }

    /** Every entry of the first {@code columns} columns, which must cover the support. */
    public double[] toDense(int columns) {
        double[] dense = new double[columns];
        for (int p = 0; p < support.length; p++) {
            dense[support[p]] = values[p];
        }
        return dense;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseVector that
                && Arrays.equals(support, that.support)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(support) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(p -> support[p] + "=" + values[p])
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
