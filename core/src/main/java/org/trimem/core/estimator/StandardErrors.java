package org.trimem.core.estimator;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.trimem.api.Component;

/**
 * How precise a fit's estimates are, as in {@link org.trimem.api.Uncertainty}.
 *
 * @param components the standard errors, shaped like the described components; empty if the estimator cannot tell
 * @param correlations those of a single regression's intercept and coefficients; else empty
 */
public record StandardErrors(List<Component> components, List<List<Double>> correlations) {
    /** None. */
    public static final StandardErrors NONE = of(List.of());

    /** Those errors, with no correlations. */
    public static StandardErrors of(List<Component> components) {
        return new StandardErrors(components, List.of());
    }

    /** These, times a factor. */
    public StandardErrors times(double factor) {
        return new StandardErrors(
                components.stream()
                        .map(errors -> new Component(
                                factor * errors.weight(),
                                scaled(errors.scalars(), factor),
                                Maps.transformValues(errors.vectors(), entries -> scaled(entries, factor))))
                        .toList(),
                correlations);
    }

    private static Map<String, Double> scaled(Map<String, Double> errors, double factor) {
        return Maps.transformValues(errors, error -> factor * error);
    }
}
