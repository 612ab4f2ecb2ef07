package org.trimem.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;
import org.trimem.numerics.Vectors;

/**
 * The inverse of {@link GradientModel#describe}. A change of units is affine in each value, so describing zeros and ones
 * shows it, for any model.
 */
final class Conversion {
    private final GradientModel model;
    private final Units units;
    private final Map<String, Double> atZero;
    private final Map<String, Double> atOne;

    Conversion(GradientModel model, Units units) {
        this.model = model;
        this.units = units;
        int[] all = IntStream.range(0, units.columns().size()).toArray();
        atZero = describe(Parameters.of(SparseVector.of(all, new double[all.length])))
                .entries();
        atOne = describe(Parameters.of(SparseVector.of(all, Vectors.filled(all.length, 1))))
                .entries();
    }

    /** What an unselected column's entry is in the table's units: zero for a coefficient, the centre for a mean. */
    double unselected(String name) {
        return atZero.getOrDefault(name, 0.0);
    }

    SparseVector toStandard(Map<String, Double> named) {
        int[] support = IntStream.range(0, units.columns().size())
                .filter(j -> named.containsKey(units.column(j).name()))
                .toArray();
        return SparseVector.of(
                support,
                Arrays.stream(support)
                        .mapToObj(units::column)
                        .mapToDouble(column -> toStandard(column, named.getOrDefault(column.name(), 0.0)))
                        .toArray());
    }

    /** A transformed column's entries are positions, and its change of units is not affine. */
    private double toStandard(Variable column, double value) {
        return column.logarithm() == null
                ? invert(value, unselected(column.name()), atOne.getOrDefault(column.name(), 1.0))
                : column.toStandard(value);
    }

    Parameters toStandard(List<Component> components) {
        for (Component component : components) {
            for (String name : component.entries().keySet()) {
                if (!atZero.containsKey(name)) {
                    throw new InputException("The start selects column \"" + name
                            + "\", which this fit does not use. Start from another model, or from auto.");
                }
            }
        }
        Parameters parameters = Parameters.of(
                        components.stream().map(c -> toStandard(c.entries())).toList())
                .withDense(
                        Parameters.WEIGHT,
                        components.stream().mapToDouble(Component::weight).toArray());
        for (String name : List.of(Parameters.INTERCEPT, Parameters.SIGMA)) {
            if (components.stream().allMatch(component -> component.scalars().containsKey(name))) {
                Parameters known = parameters;
                parameters = parameters.withDense(
                        name,
                        IntStream.range(0, components.size())
                                .mapToDouble(k -> scalar(name, components.get(k), Parameters.of(known.vector(k))))
                                .toArray());
            }
        }
        return parameters;
    }

    private double scalar(String name, Component component, Parameters vector) {
        return invert(
                component.scalars().getOrDefault(name, 0.0),
                describe(vector.withDense(name, 0)).scalars().getOrDefault(name, 0.0),
                describe(vector.withDense(name, 1)).scalars().getOrDefault(name, 1.0));
    }

    private Component describe(Parameters parameters) {
        return model.describe(parameters, units).get(0);
    }

    private static double invert(double value, double atZero, double atOne) {
        return (value - atZero) / (atOne - atZero);
    }
}
