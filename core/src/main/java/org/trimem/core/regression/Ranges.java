package org.trimem.core.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The range of each selected column in the fitted rows, with a margin. A stray new cell is held within it.
 * Among many shrunk
 * coefficients, some belong to columns that hardly varied, and one far cell there would ruin a prediction.
 *
 * @param lows each column's lower end, in standard units
 * @param highs its upper end
 */
record Ranges(double[] lows, double[] highs) {
    /** In standard deviations: how far a line is trusted beyond the rows that it saw. */
    private static final double MARGIN = 2;

    /** A row with a larger share of its cells outside is far as a whole, and the line is its best guide. */
    private static final double FEW = 0.1;

    /** Those of some columns, which may have missing cells. */
    static Ranges of(double[][] columns) {
        List<DoubleSummaryStatistics> ranges = Arrays.stream(columns)
                .map(cells -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Vectors.seen(cells)))
                        .summaryStatistics())
                .toList();
        return new Ranges(
                ranges.stream().mapToDouble(range -> range.getMin() - MARGIN).toArray(),
                ranges.stream().mapToDouble(range -> range.getMax() + MARGIN).toArray());
    }

    /** Those of that many columns, if the array holds them. */
    static Optional<Ranges> unpack(double[] packed, int columns) {
        return columns == 0 || packed.length != 2 * columns
                ? Optional.empty()
                : Optional.of(
                        new Ranges(Arrays.copyOf(packed, columns), Arrays.copyOfRange(packed, columns, packed.length)));
    }

    double[] pack() {
        return Matrices.flatten(new double[][] {lows, highs});
    }

    /** Holds the cells of those columns within their ranges, in place, unless many of a row's lie outside. */
    void apply(double[][] columns) {
        int[] outside = new int[columns[0].length];
        for (int p = 0; p < columns.length; p++) {
            for (int i = 0; i < outside.length; i++) {
                outside[i] += columns[p][i] < lows[p] || columns[p][i] > highs[p] ? 1 : 0;
            }
        }
        for (int i = 0; i < outside.length; i++) {
            for (int p = 0;
                    p < columns.length && outside[i] > 0 && outside[i] <= Math.max(1, FEW * columns.length);
                    p++) {
                columns[p][i] = Math.max(lows[p], Math.min(highs[p], columns[p][i]));
            }
        }
    }
}
