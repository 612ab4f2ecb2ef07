package org.trimem.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How well a regression predicts rows that it has not seen.
 *
 * @param folds the number of folds on which the whole fit was repeated
 * @param scores by name, such as {@value #EXPLAINED}
 * @param withoutColumns the same of a model that has no columns
 * @param predictions one for each row of the table, from the fit that left it out: the expected response, the median time, or the
 *     probability of the row's own class of three or more. It is NaN for a row that was not predicted
 */
public record HeldOut(
        int folds, Map<String, Double> scores, Map<String, Double> withoutColumns, List<Double> predictions) {
    /** The name of R², which for classes is the Brier skill. It is negative where the mean of the held-out rows predicts better. */
    public static final String EXPLAINED = "explained";

    /** Copies the collections, and keeps their order. */
    public HeldOut {
        scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        withoutColumns = Collections.unmodifiableMap(new LinkedHashMap<>(withoutColumns));
        predictions = List.copyOf(predictions);
    }
}
