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
        List<Double> predictedByComponent)
        implements Serializable {
    static Verdict of(RowResult row) {
        return new Verdict(
                row.id(),
                row.probabilities(),
                row.outlier(),
                row.outlierScore(),
                row.predicted().isPresent() ? row.predicted().getAsDouble() : null,
                row.predictedByComponent());
    }

    RowResult numbered(int row) {
        return new RowResult(
                row,
                id,
                probabilities,
                outlier,
                outlierScore,
                predicted == null ? OptionalDouble.empty() : OptionalDouble.of(predicted),
                predictedByComponent);
    }
}
