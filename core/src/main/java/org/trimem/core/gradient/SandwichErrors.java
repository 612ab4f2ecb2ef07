package org.trimem.core.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.em.Information;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** Turns the covariance of an equation's free entries into standard errors, in the shape of the model's description. */
final class SandwichErrors {
    private SandwichErrors() {}

    /** A change of units is affine in each entry, so describing the entries moved by their errors shows those. */
    static List<Component> of(GradientModel model, Parameters at, double[][] covariance, Units units) {
        List<SparseVector> moved = new ArrayList<>();
        List<Map<String, Double>> scalars = new ArrayList<>();
        int first = 0;
        for (SparseVector vector : at.vectors()) {
            int size = vector.size() + (Constant.isIn(at) ? 1 : 0);
            double[][] own = Matrices.block(
                    covariance, IntStream.range(first, first + size).toArray());
            double[] values = vector.values();
            Vectors.addScaled(values, 1, Arrays.copyOf(Information.errors(own), values.length));
            moved.add(SparseVector.of(vector.support(), values));
            scalars.add(
                    Constant.isIn(at)
                            ? Map.of(Parameters.INTERCEPT, Information.interceptError(own, vector.support(), units))
                            : Map.of());
            first += size;
        }
        List<Component> before = model.describe(at, units);
        List<Component> after = model.describe(at.withVectors(moved), units);
        return IntStream.range(0, before.size())
                .mapToObj(k -> {
                    Map<String, Double> errors = new LinkedHashMap<>();
                    before.get(k)
                            .entries()
                            .forEach((name, value) -> errors.put(
                                    name, Math.abs(after.get(k).entries().getOrDefault(name, value) - value)));
                    String kind = before.get(k).vectors().containsKey(Component.MEANS)
                            ? Component.MEANS
                            : Component.COEFFICIENTS;
                    return new Component(0, k < scalars.size() ? scalars.get(k) : Map.of(), Map.of(kind, errors));
                })
                .toList();
    }
}
