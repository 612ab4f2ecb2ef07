package org.trimem.core.pool;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trimem.api.Parameters;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The ranges of a line's columns in the fitted rows, with a margin. Among many shrunk coefficients, some
 * belong to columns that hardly varied, and one far cell there would ruin a prediction.
 *
 * @param lows each column's lower end, in standard units
 * @param highs their upper ends
 * @param margin the share of a fitted range by which each end lies beyond it; 0 in a model file that does not say
 */
public record Ranges(double[] lows, double[] highs, double margin) {
    /** As a share of a range: how far a line is trusted beyond the rows that it saw. For normal rows, about a deviation. */
    private static final double MARGIN = 0.2;

    /** A row with a larger share of its cells outside the fitted ranges is far as a whole, and its cells may well cancel. */
    private static final double FEW = 0.25;

    private static final String ENDS = "(ranges)";
    private static final String SAVED_MARGIN = "(margin)";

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
                        .toArray(),
                MARGIN);
    }

    /** Those of that many columns, if the parameters hold them. */
    public static Optional<Ranges> in(Parameters at, int columns) {
        double[] ends = at.dense(ENDS);
        return columns == 0 || ends.length != 2 * columns
                ? Optional.empty()
                : Optional.of(new Ranges(
                        Arrays.copyOf(ends, columns),
                        Arrays.copyOfRange(ends, columns, ends.length),
                        at.dense(SAVED_MARGIN, 0, 0)));
    }

    /** The dense values that hold them. */
    public Map<String, double[]> dense() {
        return ImmutableMap.of(
                ENDS, Matrices.flatten(new double[][] {lows, highs}), SAVED_MARGIN, new double[] {margin});
    }

    /** Holds the cells of those columns within their ranges, in place, unless many of a row's lie outside. */
    public void hold(double[][] columns, int rows) {
        for (int i = 0; i < rows; i++) {
            int outside = 0;
            for (int p = 0; p < columns.length; p++) {
                double beyond = margin * (highs[p] - lows[p]) / (1 + 2 * margin);
                outside += columns[p][i] >= lows[p] + beyond && columns[p][i] <= highs[p] - beyond ? 0 : 1;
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
