package org.trimem.spark;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trimem.api.RowResult;

/** A {@link RowResult} that can travel, and does not yet know its row's number. */
record Verdict(
        @Nullable String id,
        List<Double> probabilities,
        boolean outlier,
        double outlierScore,
        @Nullable Double predicted,
        List<Double> predictedByComponent, @Nullable Double lower, @Nullable Double upper, int wildCells)
        implements Serializable {
    static Verdict of(RowResult row) {
        return new Verdict(
                row.id(),
                row.probabilities(),
                row.outlier(),
                row.outlierScore(),
                boxed(row.predicted()), row.predictedByComponent(), boxed(row.lower()), boxed(row.upper()), row.wildCells());
    }

    RowResult numbered(int row) {
        return new RowResult(
                row,
                id,
                probabilities,
                outlier,
                outlierScore,
                optional(predicted), predictedByComponent, optional(lower), optional(upper), wildCells);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
