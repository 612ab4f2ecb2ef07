package org.trimem.api;

import java.util.List;
import java.util.Optional;

/**
 * Everything that a fit found, as plain data: the content of a model file.
 *
 * @param model the model's name
 * @param selected the selected columns, the most important first
 * @param components the components, by falling weight
 * @param outliers the flagged rows, counted from 1
 * @param diagnostics how the fit went
 * @param uncertainty how sure it is
 * @param state what prediction needs
 * @param provenance how to repeat it
 */
public record FitResult(
        String model,
        List<String> selected,
        List<Component> components,
        List<Integer> outliers,
        Diagnostics diagnostics,
        Uncertainty uncertainty,
        ModelState state,
        Provenance provenance) {
    /** Copies the lists. */
    public FitResult {
        selected = List.copyOf(selected);
        components = List.copyOf(components);
        outliers = List.copyOf(outliers);
    }

    /** The name of the response, for a regression. */
    public Optional<String> response() {
        return Optional.ofNullable(state.units().response()).map(Variable::column);
    }
}
