package org.trimem.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param predicted the expected response, or the median of a time that may be censored. It never uses the row's own, and is
 *     empty unless the model predicts a number
 * @param predictedByComponent the same under each component; empty unless the model is a mixture that predicts
 * @param lower the lower end of a 90% prediction interval; empty unless the model gives one
 * @param upper its upper end
 * @param wildCells how many of the row's cells were wild, and counted as missing
 * @param classes the probability of each of a response's three or more classes, in their order; otherwise empty
 * @param reason for an outlier, the few columns that make it one, and what was expected in them; otherwise empty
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
        int wildCells,
        Map<String, Double> classes,
        String reason) {
    /** Copies the collections. */
    public RowResult {
        probabilities = List.copyOf(probabilities);
        predictedByComponent = List.copyOf(predictedByComponent);
        classes = classes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(classes));
    }

    /** A result with no classes and no reason. */
    public RowResult(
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
        this(
                row,
                id,
                probabilities,
                outlier,
                outlierScore,
                predicted,
                predictedByComponent,
                lower,
                upper,
                wildCells,
                Map.of(),
                "");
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

    /** The likeliest of the {@link #classes}, if there are any. A tie goes to the earlier one. */
    public Optional<String> likeliestClass() {
        return classes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
