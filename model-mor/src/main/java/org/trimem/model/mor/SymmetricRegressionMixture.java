package org.trimem.model.mor;

import java.util.Arrays;
import java.util.Collections;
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
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Line;

/**
 * {@code symmetric-mor}: y = ±⟨β, x⟩ + σ·noise, the paper's equation (6). A real table is not centred, so the default fit
 * also estimates the two offsets in y = centre ± (intercept + ⟨β, x⟩). In the gradient a hole counts as zero.
 */
public final class SymmetricRegressionMixture
        implements FactoredModel, SimulatingModel, StartingModel, RefittingModel, PredictingModel {
    private static final Option<String> FORMULA = Option.choice(
            "formula", "The exact posterior, or the paper's, which lacks a factor of 2", List.of("exact", "printed"));
    private static final String CENTRE = "centre";

    private final RegressionMixture general = new RegressionMixture();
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
    public List<Parameters> starts(Task task) {
        return List.of(halfDifference(
                new Growth(task).grow(2),
                task.sigma().orElse(0) / task.design().units().responseScale()));
    }

    @Override
    public Refit refit(Task task, Parameters from, Parameters proposal) {
        MixtureRefit.Outcome outcome =
                MixtureRefit.of(task, mirrored(from), Collections.nCopies(2, proposal.support()), true);
        return outcome.as(halfDifference(outcome.mixture(), 0));
    }

    /** The symmetric parameters nearest to two lines. The sign makes the largest coefficient positive. */
    private static Parameters halfDifference(Mixture mixture, double fixedSigma) {
        Line plus = mixture.lines().get(0);
        Line minus = mixture.lines().get(1);
        double[] beta = Vectors.scaled(plus.coefficients(), 0.5);
        Vectors.addScaled(beta, -0.5, minus.coefficients());
        double sign = Vectors.signOfLargest(beta);
        return Parameters.of(mixture.vector(new Line(Vectors.scaled(beta, sign), 0, 1)))
                .withDense(CENTRE, (plus.intercept() + minus.intercept()) / 2)
                .withDense(Parameters.INTERCEPT, sign * (plus.intercept() - minus.intercept()) / 2)
                .withDense(
                        Parameters.SIGMA,
                        fixedSigma > 0 ? fixedSigma : Math.sqrt((plus.variance() + minus.variance()) / 2));
    }

    /** The same model as two lines of {@code mor}: +β, then −β. */
    private static Parameters mirrored(Parameters at) {
        SparseVector beta = at.vector(0);
        double centre = at.dense(CENTRE, 0, 0);
        double intercept = at.dense(Parameters.INTERCEPT, 0, 0);
        double sigma = at.dense(Parameters.SIGMA, 0, 1);
        return at.withVectors(List.of(beta, SparseVector.of(beta.support(), Vectors.scaled(beta.values(), -1))))
                .withDense(Parameters.WEIGHT, 0.5, 0.5)
                .withDense(Parameters.INTERCEPT, centre + intercept, centre - intercept)
                .withDense(Parameters.SIGMA, sigma, sigma);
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
    public List<RowFit> assess(Design design, Parameters at) {
        return general.assess(design, mirrored(at));
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        return general.logLikelihood(design, mirrored(at));
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        return general.predict(design, mirrored(at));
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return general.simulate(mirrored(truth), component, noise, random);
    }
}
