package org.trimem.core.regression;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.glm.HeldOutErrors;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Predictor;
import org.trimem.core.impute.Filled;
import org.trimem.core.pool.Factors;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** A {@link RegressionModel} with a family, and all the abilities that follow from those. Missing cells are integrated out. */
public final class Regression implements FactoredModel, LikelihoodModel, PredictingModel, SimulatingModel {
    /** The variance of a line at an ordinary row, as a share of the noise's: one coefficient for every ten rows. */
    private static final double USUAL_VARIANCE = 0.1;

    private final RegressionModel model;
    private final Form form;

    /** That model with that family. */
    public Regression(RegressionModel model, Family family) {
        this.model = model;
        form = Form.of(model, family);
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(form.response().trait());
        model.traits().stream()
                .filter(trait -> trait != Trait.SCALED_RESPONSE && trait != Trait.RESPONSE)
                .forEach(traits::add);
        return traits;
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        List<Component> described = model.describe(parameters, units);
        Map<String, Double> terms = SavedLines.of(parameters, form).terms().describe(units);
        return IntStream.range(0, described.size())
                .mapToObj(k -> withTerms(form.response().withShape(described.get(k), parameters, k), terms))
                .toList();
    }

    private static Component withTerms(Component component, Map<String, Double> terms) {
        Map<String, Map<String, Double>> vectors = new HashMap<>(component.vectors());
        if (!terms.isEmpty()) {
            vectors.put(Component.TERMS, terms);
        }
        return new Component(component.weight(), component.scalars(), vectors);
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        int[] support = at.support();
        SavedLines saved = SavedLines.of(at, form);
        Filled x = saved.fill(
                Arrays.stream(support).mapToObj(j -> new double[] {cells[j]}).toArray(double[][]::new), 1);
        Irls irls = new Irls(form.response().on(new double[] {row.response()}, new double[1]), x, Workers.NONE);
        return factors(Lines.of(saved.mixture(), irls, 0), saved, at).stream()
                .flatMapToDouble(line -> {
                    double[] gradient = row.times(line.rowFactors()[0]);
                    for (int j : support) {
                        double[] cell = {cells[j]};
                        line.toGradients(j, cell);
                        gradient[j] = cell[0];
                    }
                    return Arrays.stream(gradient);
                })
                .toArray();
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        SavedLines saved = SavedLines.of(at, form);
        return factors(saved.held(design, saved.selected(design)), saved, at);
    }

    /** A Gaussian's gradients are σ² times those of the log-likelihood, as in the paper. */
    private List<Factors> factors(Lines lines, SavedLines saved, Parameters at) {
        Posteriors posteriors =
                Posteriors.of(lines::logDensities, saved.mixture().shares());
        boolean scaled = form.response().trait() == Trait.SCALED_RESPONSE;
        return IntStream.range(0, at.vectors().size())
                .<Factors>mapToObj(k -> new LineGradients(
                        lines, posteriors, k, scaled ? Math.pow(at.dense(Parameters.SIGMA, k, 1), 2) : 1))
                .toList();
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        SavedLines saved = SavedLines.of(at, form);
        Filled x = saved.informed(design);
        Lines lines = saved.held(design, x);
        Allocation allocation = Allocation.of(design);
        Posteriors posteriors = allocation.posteriors(lines, at);
        double[] distances = lines.size() > 1 ? allocation.distances(lines, at) : saved.distances(design, x);
        return IntStream.range(0, distances.length)
                .mapToObj(i -> new RowFit(posteriors.ofRow(i), Tails.logChiSquared(distances[i], 1)))
                .toList();
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        SavedLines saved = SavedLines.of(at, form);
        return Allocation.of(design).logLikelihood(saved.held(design, saved.selected(design)), at)
                - Vectors.sum(design.weights()) * Math.log(design.units().responseScale());
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        SavedLines saved = SavedLines.of(at, form);
        Filled x = saved.informed(design);
        double[] offsets = saved.offsets(design, x);
        return saved.mixture().lines().stream()
                .map(line -> form.response().predict(Predictor.of(line, x, offsets), line.shape()))
                .toArray(double[][]::new);
    }

    @Override
    public Optional<double[]> quantiles(Design design, Parameters at, double probability) {
        SavedLines saved = SavedLines.of(at, form);
        Filled x = saved.informed(design);
        double[] variances = saved.variances(x);
        double[] offsets = saved.offsets(design, x);
        List<Predictor> predictors = saved.mixture().lines().stream()
                .map(line -> Predictor.of(line, x, offsets))
                .toList();
        IntStream rows = IntStream.range(0, design.rows());
        if (saved.errors().isPresent()) {
            HeldOutErrors errors = saved.errors().get();
            Predictor line = predictors.get(0);
            double error = errors.quantile(probability);
            // Held-out errors include the line's usual variance, so only a row that is further out adds any.
            double usual = errors.scale() * errors.scale() * USUAL_VARIANCE;
            return Optional.of(rows.mapToDouble(i -> line.means()[i]
                            + error
                                    * errors.deviation(
                                            line.means()[i], line.variance(i) + Math.max(0, variances[i] - usual)))
                    .toArray());
        }
        RowFacts facts = RowFacts.of(design);
        Quantiles quantiles = new Quantiles(
                form.response().predictive(facts),
                saved.mixture(),
                Allocation.of(design).priorIn(at, predictors.size()),
                predictors.stream()
                        .map(predictor -> predictor.widened(variances))
                        .toList());
        return Optional.of(rows.mapToDouble(i -> quantiles.of(i, probability) / facts.total(i))
                .toArray());
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        Mixture mixture = Mixture.of(truth, form);
        Line line = mixture.lines().get(component);
        return noise.withResponse(
                form.response().draw(line.intercept() + noise.dot(mixture.vector(line)), line.shape(), random));
    }
}
