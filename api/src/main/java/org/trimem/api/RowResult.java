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
 */
public record RowResult(
        int row,
        @Nullable String id,
        List<Double> probabilities,
        boolean outlier,
        double outlierScore,
        OptionalDouble predicted,
        List<Double> predictedByComponent) {
    /** Copies the lists. */
    public RowResult {
        probabilities = List.copyOf(probabilities);
        predictedByComponent = List.copyOf(predictedByComponent);
    }

    /** The most likely component, from 1. A tie goes to the earlier one. */
    public int component() {
        return probabilities.indexOf(Collections.max(probabilities)) + 1;
    }
}
