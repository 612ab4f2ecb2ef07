package org.trimem.api.spi;

import java.util.Arrays;
import org.trimem.api.SparseVector;

/** One row, as {@link GradientModel#gradient} sees it. Immutable. */
public final class Observation {
    private final double[] cells;
    private final double response;

    /** Copies {@code cells}. NaN is missing, or the lack of a response. */
    public Observation(double[] cells, double response) {
        this.cells = cells.clone();
        this.response = response;
    }

    /** A copy of the cells, one for each column. NaN is missing. */
    public double[] cells() {
        return cells.clone();
    }

    /** The response, or NaN if the table has none. */
    public double response() {
        return response;
    }

    /** The inner product of the cells with {@code vector}. A missing cell counts as zero. */
    public double dot(SparseVector vector) {
        return vector.dot(cells);
    }

    /** The cells times {@code factor}, with zero in the missing cells: the gradient of most models. */
    public double[] times(double factor) {
        return Arrays.stream(cells)
                .map(cell -> Double.isNaN(cell) ? 0 : factor * cell)
                .toArray();
    }

    /** This row with that response. */
    public Observation withResponse(double other) {
        return new Observation(cells, other);
    }
}
