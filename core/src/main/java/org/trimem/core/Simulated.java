package org.trimem.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.numerics.Matrices;

/** A simulated table and its truth. Immutable. */
public final class Simulated {
    private final Dataset data;
    private final List<Component> truth;
    private final List<Integer> labels;
    private final List<Integer> badRows;
    private final boolean symmetric;

    Simulated(Dataset data, List<Component> truth, List<Integer> labels, List<Integer> badRows, boolean symmetric) {
        this.data = data;
        this.truth = List.copyOf(truth);
        this.labels = labels;
        this.badRows = badRows;
        this.symmetric = symmetric;
    }

    /** The table, with its response named if it has one. */
    public Dataset data() {
        return data;
    }

    /** The true components, in the shape of a fit's. */
    public List<Component> truth() {
        return truth;
    }

    /** The columns that matter. */
    public List<String> selected() {
        return truth.stream()
                .flatMap(component -> component.entries().keySet().stream())
                .distinct()
                .toList();
    }

    /** The component that each row was drawn from before any was spoiled, counted from 1. */
    public List<Integer> labels() {
        return labels;
    }

    /** The bad rows, counted from 1. */
    public List<Integer> badRows() {
        return badRows;
    }

    /**
     * The Euclidean distance of a fit's coefficients or means from the true ones: the root of its mean square over the
     * components, with the nearest paired first, and up to sign in a symmetric model. A column or a component that one
     * side lacks counts as zero there.
     */
    public double error(List<Component> fitted) {
        int count = Math.max(truth.size(), fitted.size());
        double[][] closeness = new double[count][count];
        for (int k = 0; k < count; k++) {
            Map<String, Double> ours = entries(truth, k);
            Arrays.setAll(closeness[k], other -> {
                Map<String, Double> theirs = entries(fitted, other);
                return -Math.min(squaredDistance(ours, theirs, 1), squaredDistance(ours, theirs, symmetric ? -1 : 1));
            });
        }
        int[] partners = Matrices.pair(closeness);
        return Math.sqrt(IntStream.range(0, count)
                        .mapToDouble(k -> -closeness[k][partners[k]])
                        .sum()
                / truth.size());
    }

    private static Map<String, Double> entries(List<Component> components, int index) {
        return index < components.size() ? components.get(index).entries() : Map.of();
    }

    private static double squaredDistance(Map<String, Double> a, Map<String, Double> b, int sign) {
        return Stream.concat(a.keySet().stream(), b.keySet().stream())
                .distinct()
                .mapToDouble(name -> Math.pow(a.getOrDefault(name, 0.0) - sign * b.getOrDefault(name, 0.0), 2))
                .sum();
    }
}
