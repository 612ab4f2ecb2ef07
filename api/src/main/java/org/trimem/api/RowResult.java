package org.trimem.api;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a model says of one row: a line of the rows file.
 *
 * @param row the row's number, from 1
 * @param id its name, if the table has an id column
 * @param probabilities the probability of each component, were the row good
 * @param outlier whether it is flagged
 * @param outlierScore minus the decimal logarithm of the chance that a good row lies as far out
 * @param predicted the expected response, which never uses the row's own; empty unless the model predicts
 * @param predictedByComponent the same under each component; empty unless the model is a mixture that predicts
 * @param lower the lower end of a 90% prediction interval; empty unless the model gives one
 * @param upper its upper end
 * @param wildCells how many of the row's cells were wild, and counted as missing
 */
public record RowResult(
        int row,
        @Nullable String id,
        List<Double> probabilities,
        boolean outlier,
        double outlierScore,
        OptionalDouble predicted,
        List<Double> predictedByComponent,
        OptionalDouble lower,
        OptionalDouble upper,
        int wildCells) {
    /** Copies the lists. */
    public RowResult {
        probabilities = List.copyOf(probabilities);
        predictedByComponent = List.copyOf(predictedByComponent);
    }

    /** A result with no interval and no wild cell. */
    public RowResult(
            int row,
            @Nullable String id,
            List<Double> probabilities,
            boolean outlier,
            double outlierScore,
            OptionalDouble predicted,
            List<Double> predictedByComponent) {
        this(
                row,
                id,
                probabilities,
                outlier,
                outlierScore,
                predicted,
                predictedByComponent,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                0);
    }

    /** The most likely component, from 1. A tie goes to the earlier one. */
    public int component() {
        return probabilities.indexOf(Collections.max(probabilities)) + 1;
    }
}
