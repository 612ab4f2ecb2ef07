package org.trimem.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Matrices;

/** A simulated table and its truth. Immutable. */
public final class Simulated {
    private final Dataset data;
    private final FitResult truth;
    private final List<Integer> labels;
    private final GradientModel model;
    private final Family family;
    private final Recipe recipe;

    Simulated(Dataset data, FitResult truth, List<Integer> labels, GradientModel model, Family family, Recipe recipe) {
        this.data = data;
        this.truth = truth;
        this.labels = labels;
        this.model = model;
        this.family = family;
        this.recipe = recipe;
    }

    /** The table, with its response and any further columns in their roles. */
    public Dataset data() {
        return data;
    }

    /** The true components, in the shape of a fit's. A symmetric model has one, whose coefficients are β. */
    public List<Component> truth() {
        return truth.components();
    }

    /** The whole truth as the result of a perfect fit, to save or to start from. Its outliers are the bad rows. */
    public FitResult asResult() {
        return truth;
    }

    /** The columns that matter, in the table's order. */
    public List<String> selected() {
        return truth.selected();
    }

    /** The number of components that rows are drawn from. A symmetric model has two: +β, then −β. A multinomial's are its classes. */
    public int components() {
        return symmetric() ? 2 : truth().size();
    }

    /** The component that each row was drawn from before any was spoiled, counted from 1. */
    public List<Integer> labels() {
        return labels;
    }

    /** The bad rows, counted from 1. */
    public List<Integer> badRows() {
        return truth.outliers();
    }

    /**
     * The Euclidean distance of a fit's coefficients or means from the true ones: the root of its mean square over the
     * components, with the nearest paired first. A symmetric truth counts up to sign, and as +β and −β against a fit of
     * several components. A column or a component that one side lacks counts as zero there.
     */
    public double error(List<Component> fitted) {
        List<Map<String, Double>> found = entries(fitted);
        List<Map<String, Double>> actual = entries(truth());
        if (!symmetric()) {
            return distance(actual, found);
        }
        Map<String, Double> plus = actual.get(0);
        Map<String, Double> minus =
                plus.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> -entry.getValue()));
        return found.size() > 1
                ? distance(List.of(plus, minus), found)
                : Math.min(distance(List.of(plus), found), distance(List.of(minus), found));
    }

    GradientModel model() {
        return model;
    }

    Family family() {
        return family;
    }

    Recipe recipe() {
        return recipe;
    }

    private boolean symmetric() {
        return model.traits().contains(Trait.SYMMETRIC);
    }

    /** The components' entries in the units in which the rows were drawn. */
    private List<Map<String, Double>> entries(List<Component> components) {
        if (!recipe.realistic) {
            return components.stream().map(Component::entries).toList();
        }
        Units units = truth.state().units();
        return components.stream()
                .map(component -> units.columns().stream()
                        .filter(column -> component.entries().containsKey(column.name()))
                        .collect(Collectors.toMap(Variable::name, column -> {
                            double value = component.entries().getOrDefault(column.name(), 0.0);
                            return units.response() != null
                                    ? value * column.scale()
                                    : (value - (component.means().isEmpty() ? 0 : column.centre())) / column.scale();
                        })))
                .toList();
    }

    private static double distance(List<Map<String, Double>> actual, List<Map<String, Double>> found) {
        int count = Math.max(actual.size(), found.size());
        double[][] closeness = new double[count][count];
        for (int k = 0; k < count; k++) {
            Map<String, Double> ours = orZero(actual, k);
            Arrays.setAll(closeness[k], other -> -squaredDistance(ours, orZero(found, other)));
        }
        int[] partners = Matrices.pair(closeness);
        return Math.sqrt(IntStream.range(0, count)
                        .mapToDouble(k -> -closeness[k][partners[k]])
                        .sum()
                / actual.size());
    }

    private static Map<String, Double> orZero(List<Map<String, Double>> vectors, int index) {
        return index < vectors.size() ? vectors.get(index) : Map.of();
    }

    private static double squaredDistance(Map<String, Double> a, Map<String, Double> b) {
        return Stream.concat(a.keySet().stream(), b.keySet().stream())
                .distinct()
                .mapToDouble(name -> Math.pow(a.getOrDefault(name, 0.0) - b.getOrDefault(name, 0.0), 2))
                .sum();
    }
}
