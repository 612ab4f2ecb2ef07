package org.trimem.api.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;

/**
 * A latent-variable model, given by the gradient of each row's log-likelihood. That is enough for a fit at a given
 * sparsity. {@link FactoredModel}, {@link StartingModel}, {@link LikelihoodModel}, {@link RefittingModel}, {@link PredictingModel}, {@link StandardErrorModel} and {@link SimulatingModel} each add one ability.
 */
@FunctionalInterface
public interface GradientModel extends Plugin {
    /**
     * One row's direction of ascent: a new array with one entry for each column, and so again for each further vector.
     * It is best scaled so that a step of 1 suits uncorrelated columns of unit variance.
     */
    double[] gradient(Observation row, Parameters at);

    /** What the stages must know of this model. */
    default Set<Trait> traits() {
        return Set.of();
    }

    /**
     * The parameters in the table's units, one component for each vector. By default a vector holds the coefficients of
     * a linear predictor, and the dense values that {@link Parameters} names go with it.
     */
    default List<Component> describe(Parameters parameters, Units units) {
        int count = parameters.vectors().size();
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            SparseVector vector = parameters.vector(k);
            Map<String, Double> scalars = new HashMap<>();
            double intercept = units.intercept(parameters.dense(Parameters.INTERCEPT, k, 0), vector);
            // Centring gives a response an intercept in the table's units, even where none was fitted.
            if (parameters.denseNames().contains(Parameters.INTERCEPT)
                    || (intercept != 0 && units.response() != null)
                    || this instanceof RegressionModel) {
                scalars.put(Parameters.INTERCEPT, intercept);
            }
            if (parameters.denseNames().contains(Parameters.SIGMA)) {
                scalars.put(Parameters.SIGMA, units.responseScale() * parameters.dense(Parameters.SIGMA, k, 1));
            }
            components.add(new Component(
                    parameters.dense(Parameters.WEIGHT, k, 1.0 / count),
                    scalars,
                    Map.of(Component.COEFFICIENTS, units.coefficients(vector))));
        }
        return components;
    }

    /** This model with those settings of its {@link #options()}, to be read with {@link Option#valueIn}. */
    default GradientModel configure(Map<String, String> settings) {
        return this;
    }
}
