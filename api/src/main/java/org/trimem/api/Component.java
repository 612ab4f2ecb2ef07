package org.trimem.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * One component of a fit, in the table's units. The same shape carries its standard errors and interval ends.
 *
 * @param weight its share of the good rows
 * @param scalars single numbers by name, such as {@code intercept} and {@code sigma}
 * @param vectors numbers for each selected column, by name, such as {@value #COEFFICIENTS} or {@value #MEANS}
 */
public record Component(double weight, Map<String, Double> scalars, Map<String, Map<String, Double>> vectors) {
    /** The name of a regression's vector. */
    public static final String COEFFICIENTS = "coefficients";
    /** The name of a cluster's vector. */
    public static final String MEANS = "means";

    /** The name of a regression's curves and products. They go by names of their own, and not by column. */
    public static final String TERMS = "terms";

    /** The name of the coefficients of a component's log-odds against the first, where the weights depend on columns. */
    public static final String GATING = "gating";

    /** Copies the maps: names of scalars and of vectors are sorted, and columns keep their order. */
    public Component {
        scalars = Collections.unmodifiableMap(new TreeMap<>(scalars));
        Map<String, Map<String, Double>> copies = new TreeMap<>();
        vectors.forEach((name, vector) -> copies.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(vector))));
        vectors = Collections.unmodifiableMap(copies);
    }

    /** The coefficients by column; empty for a cluster. */
    public Map<String, Double> coefficients() {
        return vectors.getOrDefault(COEFFICIENTS, Map.of());
    }

    /** The means by column; empty for a regression. */
    public Map<String, Double> means() {
        return vectors.getOrDefault(MEANS, Map.of());
    }

    /** The values that stand for its sparse vector: the means of a cluster, and otherwise the coefficients. */
    public Map<String, Double> entries() {
        return vectors.containsKey(MEANS) ? means() : coefficients();
    }
}
