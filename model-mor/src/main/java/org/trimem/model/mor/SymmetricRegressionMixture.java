package org.trimem.model.mor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * {@code symmetric-mor}: y = ±⟨β, x⟩ + σ·noise, the paper's equation (6). A real table is not centred, so the default fit
 * also estimates the two offsets in y = centre ± (intercept + ⟨β, x⟩). In the gradient a missing cell counts as zero.
 */
public final class SymmetricRegressionMixture implements RegressionModel, FactoredModel, SimulatingModel {
    private static final Option<String> FORMULA = Option.choice(
            "formula", "The exact posterior, or the paper's, which lacks a factor of 2", List.of("exact", "printed"));

    /** What the argument of tanh is multiplied by. */
    private final double sharpness;

    /** With the exact formula. */
    public SymmetricRegressionMixture() {
        this(1);
    }

    private SymmetricRegressionMixture(double sharpness) {
        this.sharpness = sharpness;
    }

    @Override
    public String name() {
        return "symmetric-mor";
    }

    @Override
    public String summary() {
        return "The paper's mixture of two regressions with opposite coefficients";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FORMULA);
    }

    @Override
    public GradientModel configure(Map<String, String> settings) {
        return new SymmetricRegressionMixture(FORMULA.valueIn(settings).equals("printed") ? 0.5 : 1);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SCALED_RESPONSE, Trait.SYMMETRIC);
    }

    /** The paper's equation (7): (tanh(y·u/σ²)·y − u)·x, where u = ⟨β, x⟩. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        return row.times(factor(at).applyAsDouble(row.response(), row.dot(at.vector(0))));
    }

    private DoubleBinaryOperator factor(Parameters at) {
        double centre = at.dense(CENTRE, 0, 0);
        double intercept = at.dense(Parameters.INTERCEPT, 0, 0);
        double sigma = at.dense(Parameters.SIGMA, 0, 1);
        return (response, product) -> {
            double y = response - centre;
            double u = intercept + product;
            return Tails.tanh(sharpness * y * u / (sigma * sigma)) * y - u;
        };
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        double[] factors =
                Vectors.combine(design.columns(at.support()), at.vector(0).values(), design.rows());
        double[] y = design.response();
        DoubleBinaryOperator factor = factor(at);
        Arrays.setAll(factors, i -> factor.applyAsDouble(y[i], factors[i]));
        return List.of(() -> factors);
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        SparseVector beta = parameters.vector(0);
        return List.of(new Component(
                1,
                Map.of(
                        CENTRE,
                        units.responseCentre() + units.responseScale() * parameters.dense(CENTRE, 0, 0),
                        Parameters.INTERCEPT,
                        units.intercept(parameters.dense(Parameters.INTERCEPT, 0, 0), beta) - units.responseCentre(),
                        Parameters.SIGMA,
                        units.responseScale() * parameters.dense(Parameters.SIGMA, 0, 1)),
                Map.of(Component.COEFFICIENTS, units.coefficients(beta))));
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        double half = truth.dense(Parameters.INTERCEPT, 0, 0) + noise.dot(truth.vector(0));
        return noise.withResponse(truth.dense(CENTRE, 0, 0)
                + (component == 0 ? half : -half)
                + truth.dense(Parameters.SIGMA, 0, 1) * random.nextGaussian());
    }
}
