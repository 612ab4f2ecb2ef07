package org.trimem.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** Matches the components of two fits of the same rows, whose order and sign are arbitrary. */
final class Alignment {
    private final Abilities abilities;
    private final GradientModel model;

    Alignment(Abilities abilities) {
        this.abilities = abilities;
        model = abilities.model();
    }

    /** The components of {@code other}, in the table's units and in the order of {@code reference}'s. */
    List<Component> align(Design referenceRows, Parameters reference, Design otherRows, Parameters other) {
        Units units = otherRows.units();
        if (abilities.has(Trait.SYMMETRIC)) {
            Map<String, Double> ours = referenceRows.units().coefficients(reference.vector(0));
            double agreement = Arrays.stream(other.support())
                    .mapToDouble(j -> other.vector(0).get(j)
                            * units.column(j).scale()
                            * ours.getOrDefault(units.column(j).name(), 0.0))
                    .sum();
            return model.describe(agreement < 0 ? negated(other) : other, units);
        }
        List<Component> components = model.describe(other, units);
        if (components.size() == 1 || abilities.likelihood().isEmpty()) {
            return components;
        }
        LikelihoodModel likelihood = abilities.likelihood().get();
        int[] partners = Matrices.pair(
                overlaps(likelihood.assess(referenceRows, reference), likelihood.assess(otherRows, other)));
        return Arrays.stream(partners).mapToObj(components::get).toList();
    }

    private static Parameters negated(Parameters parameters) {
        SparseVector vector = parameters.vector(0);
        return parameters
                .withVectors(List.of(SparseVector.of(vector.support(), Vectors.scaled(vector.values(), -1))))
                .withDense(Parameters.INTERCEPT, -parameters.dense(Parameters.INTERCEPT, 0, 0));
    }

    /** The expected number of rows that each pair of components shares. */
    private static double[][] overlaps(List<LikelihoodModel.RowFit> ours, List<LikelihoodModel.RowFit> theirs) {
        int count = ours.get(0).probabilities().length;
        double[][] overlaps = new double[count][count];
        for (int i = 0; i < ours.size(); i++) {
            for (int k = 0; k < count; k++) {
                Vectors.addScaled(
                        overlaps[k],
                        ours.get(i).probabilities()[k],
                        theirs.get(i).probabilities());
            }
        }
        return overlaps;
    }
}
