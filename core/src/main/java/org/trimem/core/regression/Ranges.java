package org.trimem.core.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.trimem.numerics.Matrices;
import java.util.Optional;
import java.util.stream.Stream;
import org.trimem.numerics.Vectors;

/**
 * The ranges of a line's columns and of its predictor in the fitted rows, with a margin. Among many shrunk coefficients, some
 * belong to columns that hardly varied, and one far cell there would ruin a prediction.
 *
 * @param lows each column's lower end, in standard units, and last the predictor's
 * @param highs their upper ends
 */
record Ranges(double[] lows, double[] highs) {
    /** As a share of a range: how far a line is trusted beyond the rows that it saw. For normal rows, about a deviation. */
    private static final double MARGIN = 0.2;

    /** A row with a larger share of its cells outside is far as a whole, and its cells may well cancel. */
    private static final double FEW = 0.1;

    /** Those of some columns, which may have missing cells, and of the predictor without any offset. */
    static Ranges of(double[][] columns, double[] predictors) {
        List<DoubleSummaryStatistics> ranges = Stream.concat(Arrays.stream(columns), Stream.of(predictors))
                .map(Vectors::seen)
                .map(seen -> Arrays.stream(seen.length == 0 ? new double[1] : seen).summaryStatistics())
                .toList();
        return new Ranges(
                ranges.stream().mapToDouble(range -> range.getMin() - MARGIN * (range.getMax() - range.getMin())).toArray(),
                ranges.stream().mapToDouble(range -> range.getMax() + MARGIN * (range.getMax() - range.getMin())).toArray());
    }

    /** Those of that many columns, if the array holds them. */
    static Optional<Ranges> unpack(double[] packed, int columns) {
        return packed.length != 2 * (columns + 1)
                ? Optional.empty()
                : Optional.of(new Ranges(
                        Arrays.copyOf(packed, columns + 1), Arrays.copyOfRange(packed, columns + 1, packed.length)));
    }

    double[] pack() {
        return Matrices.flatten(new double[][] {lows, highs});
    }

    /** Holds the cells of those columns within their ranges, in place, unless many of a row's lie outside. */
    void hold(double[][] columns, int rows) {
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

    /** How far a predictor lies beyond its range: negative under it, and zero within. */
    double excess(double predictor) {
        return excess(lows.length - 1, predictor);
    }

    private double excess(int position, double value) {
        return value - Math.max(lows[position], Math.min(highs[position], value));
    }
}
