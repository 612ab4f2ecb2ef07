package org.trimem.core.pool;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The ranges of a line's columns in the fitted rows, with a margin. Among many shrunk coefficients, some
 * belong to columns that hardly varied, and one far cell there would ruin a prediction.
 *
 * @param lows each column's lower end, in standard units
 * @param highs their upper ends
 */
public record Ranges(double[] lows, double[] highs) {
    /** As a share of a range: how far a line is trusted beyond the rows that it saw. For normal rows, about a deviation. */
    private static final double MARGIN = 0.2;

    /** A row with a larger share of its cells outside is far as a whole, and its cells may well cancel. */
    private static final double FEW = 0.25;

    /** Those of some columns, which may have missing cells. */
    public static Ranges of(double[][] columns) {
        List<DoubleSummaryStatistics> ranges = Arrays.stream(columns)
                .map(Vectors::seen)
                .map(seen ->
                        Arrays.stream(seen.length == 0 ? new double[1] : seen).summaryStatistics())
                .toList();
        return new Ranges(
                ranges.stream()
                        .mapToDouble(range -> range.getMin() - MARGIN * (range.getMax() - range.getMin()))
                        .toArray(),
                ranges.stream()
                        .mapToDouble(range -> range.getMax() + MARGIN * (range.getMax() - range.getMin()))
                        .toArray());
    }

    /** Those of that many columns, if the array holds them. */
    public static Optional<Ranges> unpack(double[] packed, int columns) {
        return columns == 0 || packed.length != 2 * columns
                ? Optional.empty()
                : Optional.of(
                        new Ranges(Arrays.copyOf(packed, columns), Arrays.copyOfRange(packed, columns, packed.length)));
    }

    public double[] pack() {
        return Matrices.flatten(new double[][] {lows, highs});
    }

    /** Holds the cells of those columns within their ranges, in place, unless many of a row's lie outside. */
    public void hold(double[][] columns, int rows) {
        for (int i = 0; i < rows; i++) {
            int outside = 0;
            for (int p = 0; p < columns.length; p++) {
                outside += excess(p, columns[p][i]) == 0 ? 0 : 1;
            }
            for (int p = 0; p < columns.length && outside > 0 && outside <= Math.max(1, FEW * columns.length); p++) {
                columns[p][i] -= excess(p, columns[p][i]);
            }
        }
    }

    private double excess(int position, double value) {
        return value - Math.max(lows[position], Math.min(highs[position], value));
    }
}
