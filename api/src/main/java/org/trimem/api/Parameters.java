package org.trimem.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model's parameters: sparse vectors, which the engine moves and thresholds, and named dense values, which it carries
 * along untouched. Immutable.
 *
 * <p>A start that a user gives has no dense value but {@link #SIGMA}, so a model reads each with a fallback.
 * Names that begin with a bracket are the fit's own, and no model uses them.
 */
public final class Parameters {
    /** The name of the components' shares of the rows, one for each vector. */
    public static final String WEIGHT = "weight";
    /** The name of the intercepts, one for each vector. */
    public static final String INTERCEPT = "intercept";
    /** The name of the noise levels, one for each vector. */
    public static final String SIGMA = "sigma";

    /**
     * The name of the dense value that marks clusters in which a row's score counts the rarity of its cluster. A model
     * file that has it is of format 2 or later.
     */
    public static final String REVISION = "revision";

    private final List<SparseVector> vectors;
    private final Map<String, double[]> dense;

    private Parameters(List<SparseVector> vectors, Map<String, double[]> dense) {
        if (vectors.isEmpty()) {
            throw new IllegalArgumentException("Parameters need at least one vector");
        }
        this.vectors = List.copyOf(vectors);
        this.dense = dense;
    }

    /** These vectors, at least one, and no dense value. */
    public static Parameters of(List<SparseVector> vectors) {
        return new Parameters(vectors, Map.of());
    }

    /** One vector and no dense value. */
    public static Parameters of(SparseVector vector) {
        return of(List.of(vector));
    }

    /** The sparse vectors. */
    public List<SparseVector> vectors() {
        return vectors;
    }

    /** One sparse vector, counted from 0. */
    public SparseVector vector(int index) {
        return vectors.get(index);
    }

    /** The columns that any vector selects, in rising order. */
    public int[] support() {
        return vectors.stream()
                .flatMapToInt(v -> Arrays.stream(v.support()))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The names of the dense values, sorted. */
    public Set<String> denseNames() {
        return Collections.unmodifiableSet(dense.keySet());
    }

    /** A copy of the dense values of that name; empty if there are none. */
    public double[] dense(String name) {
        double[] values = dense.get(name);
        return values == null ? new double[0] : values.clone();
    }

    /** One dense value, or {@code fallback} if it is not there. */
    public double dense(String name, int index, double fallback) {
        double[] values = dense.get(name);
        return values == null || index >= values.length ? fallback : values[index];
    }

    /** These parameters with other vectors. */
    public Parameters withVectors(List<SparseVector> vectors) {
        return new Parameters(vectors, dense);
    }

    /** These parameters with a copy of {@code values} under that name. */
    public Parameters withDense(String name, double... values) {
        Map<String, double[]> changed = new TreeMap<>(dense);
        changed.put(name, values.clone());
        return new Parameters(vectors, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that
                && vectors.equals(that.vectors)
                && dense.keySet().equals(that.dense.keySet())
                && dense.keySet().stream().allMatch(name -> Arrays.equals(dense.get(name), that.dense.get(name)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(vectors, dense.keySet());
    }

    @Override
    public String toString() {
        return vectors
                + dense.entrySet().stream()
                        .map(entry -> " " + entry.getKey() + "=" + Arrays.toString(entry.getValue()))
                        .collect(Collectors.joining());
    }
}
