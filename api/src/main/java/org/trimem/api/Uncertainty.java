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
 * @param discoveries the findings of which no more than the stated share is expected to be false, the surest first
 * @param heldOut the outcome of repeating the whole fit on folds, if that was asked for
 * @param validated the scores of the fit's own cross-validation, named as in {@link HeldOut}; empty if it had none. The fit was
 *     tuned on those rows, so they are somewhat high
 * @param correlations those of a single regression's estimates, whose intercept comes first, and then its coefficients in the order
 *     of their standard errors. Row {@code i} has the {@code i} entries left of the diagonal. Empty for other fits
 */
public record Uncertainty(
        List<Component> standardErrors,
        @Nullable Bootstrap bootstrap,
        List<Discovery> discoveries,
        @Nullable HeldOut heldOut,
        Map<String, Double> validated,
        List<List<Double>> correlations) {
    /** No statement of uncertainty. */
    public static final Uncertainty NONE = new Uncertainty(List.of(), null);

    /** Copies the collections. */
    public Uncertainty {
        standardErrors = List.copyOf(standardErrors);
        discoveries = List.copyOf(discoveries);
        correlations = correlations.stream().<List<Double>>map(List::copyOf).toList();
        validated = Collections.unmodifiableMap(new LinkedHashMap<>(validated));
    }

    /** That of a fit with no discoveries, and no held-out figure. */
    public Uncertainty(List<Component> standardErrors, @Nullable Bootstrap bootstrap) {
        this(standardErrors, bootstrap, List.of(), null, Map.of(), List.of());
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
