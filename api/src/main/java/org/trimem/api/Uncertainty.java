package org.trimem.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How sure a fit is. Each list of components runs parallel to the fit's, or is empty.
 *
 * @param standardErrors given the selected columns: they ignore that the columns were chosen from the same rows
 * @param bootstrap the outcome of repeating the whole fit, if that was asked for
 */
public record Uncertainty(
        List<Component> standardErrors, @Nullable Bootstrap bootstrap) {
    /** No statement of uncertainty. */
    public static final Uncertainty NONE = new Uncertainty(List.of(), null);

    /** Copies the list. */
    public Uncertainty {
        standardErrors = List.copyOf(standardErrors);
    }

    /**
     * The whole fit, repeated on resampled rows.
     *
     * @param runs the fits that finished
     * @param frequencies the share of them that selected each column, highest first; absent means never
     * @param lower the lower ends of the 95% percentile intervals
     * @param upper their upper ends
     * @param stabilities each component's mean Jaccard index with the most like one of a run; empty unless there are several
     */
    public record Bootstrap(
            int runs,
            Map<String, Double> frequencies,
            List<Component> lower,
            List<Component> upper,
            List<Double> stabilities) {
        /** Copies the collections, and keeps their order. */
        public Bootstrap {
            frequencies = Collections.unmodifiableMap(new LinkedHashMap<>(frequencies));
            lower = List.copyOf(lower);
            upper = List.copyOf(upper);
            stabilities = List.copyOf(stabilities);
        }

        /** Those with no stabilities. */
        public Bootstrap(int runs, Map<String, Double> frequencies, List<Component> lower, List<Component> upper) {
            this(runs, frequencies, lower, upper, List.of());
        }
    }
}
