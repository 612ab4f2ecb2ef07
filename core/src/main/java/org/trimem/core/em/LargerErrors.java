package org.trimem.core.em;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;

/** The larger of two standard errors of each value. The sandwich's alone is often too small, on few rows or subjects. */
final class LargerErrors {
    private LargerErrors() {}

    /** The larger of the classical errors, and the sandwich's times that factor. */
    static List<Component> of(List<Component> classical, List<Component> sandwich, double factor) {
        return IntStream.range(0, classical.size())
                .mapToObj(k -> {
                    Component own = classical.get(k);
                    Component other = sandwich.get(k);
                    Map<String, Map<String, Double>> vectors = new LinkedHashMap<>();
                    own.vectors()
                            .forEach((name, errors) -> vectors.put(
                                    name, larger(errors, other.vectors().getOrDefault(name, Map.of()), factor)));
                    return new Component(
                            Math.max(own.weight(), factor * other.weight()),
                            larger(own.scalars(), other.scalars(), factor),
                            vectors);
                })
                .toList();
    }

    private static Map<String, Double> larger(Map<String, Double> errors, Map<String, Double> others, double factor) {
        Map<String, Double> larger = new LinkedHashMap<>(errors);
        larger.replaceAll((name, error) -> Math.max(error, factor * others.getOrDefault(name, 0.0)));
        return larger;
    }
}
