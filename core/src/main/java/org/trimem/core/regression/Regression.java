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
import org.trimem.core.family.Distribution;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** A {@link RegressionModel} with a family, and all the abilities that follow from those. Holes are integrated out. */
public final class Regression implements FactoredModel, LikelihoodModel, PredictingModel, SimulatingModel {
    /** The variance of a line at an ordinary row, as a share of the noise's: one coefficient for every ten rows. */
    private static final double USUAL_DOUBT = 0.1;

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

    /** Only a Gaussian response is centred and scaled. */
    @Override
    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(form.isNormal() ? Trait.SCALED_RESPONSE : Trait.RESPONSE);
        model.traits().stream()
                .filter(trait -> trait != Trait.SCALED_RESPONSE && trait != Trait.RESPONSE)
                .forEach(traits::add);
        return traits;
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        List<Component> described = model.describe(parameters, units);
        return form.isNormal()
                ? described
                : IntStream.range(0, described.size())
                        .mapToObj(k -> {
                            Component component = described.get(k);
                            Map<String, Double> scalars = new HashMap<>(component.scalars());
                            scalars.remove(Parameters.SIGMA);
                            form.family().shapeNames().stream()
                                    .filter(parameters.denseNames()::contains)
                                    .forEach(
                                            name -> scalars.put(name, parameters.dense(name)[k]));
                            return new Component(component.weight(), scalars, component.vectors());
                        })
                        .toList();
    }

    /** The cells of the selected columns, with their holes filled as the fit filled them. */
    static Filled selected(Design design, Parameters at) {
        return at.denseNames().contains(Mixture.COVARIATES) ? own(design, at) : informed(design, at);
    }

    /** The same cells, filled from their relatives too. */
    private static Filled informed(Design design, Parameters at) {
        return Relatives.of(at, design)
                .map(relatives -> relatives.fill(design, at.support()))
                .orElseGet(() -> own(design, at));
    }

    private static Filled own(Design design, Parameters at) {
        return fill(design.columns(at.support()), design.rows(), at);
    }

    private static Filled fill(double[][] cells, int rows, Parameters at) {
        return Covariates.unpack(at.dense(Mixture.COVARIATES), at.support()).fill(cells, rows, Workers.NONE);
    }

    private Membership membership(Design design, Parameters at) {
        return Membership.of(Mixture.of(at, form), selected(design, at), form.response(design));
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        int[] support = at.support();
        Filled x = fill(
                Arrays.stream(support).mapToObj(j -> new double[] {cells[j]}).toArray(double[][]::new), 1, at);
        Response response = Response.of(form.family(), new double[] {row.response()}, new double[1]);
        return factors(Membership.of(Mixture.of(at, form), x, response), at).stream()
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
        return factors(membership(design, at), at);
    }

    private List<Factors> factors(Membership rows, Parameters at) {
        return IntStream.range(0, at.vectors().size())
                .mapToObj(k -> rows.factors(
                        k,
                        form.isNormal()
                                ? Math.pow(at.dense(Parameters.SIGMA, k, 1), 2)
                                : 1 / at.dense(Mixture.INFORMATION, k, 1)))
                .toList();
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        Filled x = informed(design, at);
        Membership rows = Membership.of(Mixture.of(at, form), x, form.response(design));
        Optional<Noise> tolerant = Noise.of(at).filter(Noise::tolerant);
        if (tolerant.isEmpty()) {
            return rows.rowFits(doubts(x, at));
        }
        Predictor line = rows.residuals().get(0).predictor();
        double[] y = design.response();
        return IntStream.range(0, y.length)
                .mapToObj(i -> new RowFit(
                        rows.probabilities()[i],
                        Double.isNaN(y[i])
                                ? 0
                                : Noise.logTail(tolerant.get()
                                        .distance(y[i] - line.means()[i], line.means()[i], line.blur(i)))))
                .toList();
    }

    /** The variance of a single line at each row. It is least sure far from the rows that it was fitted to. */
    private static double[] doubts(Filled x, Parameters at) {
        int values = at.support().length + 1;
        double[] covariance = at.dense(Mixture.COVARIANCE);
        return covariance.length == values * values
                ? Influence.doubts(Matrices.unflatten(covariance, values), x.columns(), x.rows())
                : new double[x.rows()];
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        double[] weights = design.weights();
        return Vectors.dot(weights, membership(design, at).logDensities())
                - Vectors.sum(weights) * Math.log(design.units().responseScale());
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        Filled x = informed(design, at);
        Response response = Response.of(form.family(), Vectors.filled(design.rows(), Double.NaN), design.offsets());
        return Mixture.of(at, form).lines().stream()
                .map(line -> response.means(Predictor.of(line, x, response.offsets()), line.shape()))
                .toArray(double[][]::new);
    }

    @Override
    public Optional<double[]> quantiles(Design design, Parameters at, double probability) {
        Filled x = informed(design, at);
        Mixture mixture = Mixture.of(at, form);
        double[] doubts = doubts(x, at);
        List<Predictor> predictors = mixture.lines().stream()
                .map(line -> Predictor.of(line, x, design.offsets()))
                .toList();
        IntStream rows = IntStream.range(0, design.rows());
        Optional<Noise> measured = Noise.of(at);
        if (measured.isPresent()) {
            double[] means = predictors.get(0).means();
            double error = measured.get().quantile(probability);
            // Held-out errors include the line's usual doubt, so only a row that is further out adds any.
            double usual = Math.pow(measured.get().scale(), 2) * USUAL_DOUBT;
            return Optional.of(rows.mapToDouble(i -> means[i]
                            + error
                                    * measured.get()
                                            .deviation(
                                                    means[i],
                                                    predictors.get(0).blur(i) + Math.max(0, doubts[i] - usual)))
                    .toArray());
        }
        Quantiles quantiles = new Quantiles(
                form,
                mixture,
                predictors.stream().map(predictor -> predictor.widened(doubts)).toList());
        return Optional.of(rows.mapToDouble(i -> quantiles.of(i, probability)).toArray());
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        Mixture mixture = Mixture.of(truth, form);
        Line line = mixture.lines().get(component);
        double eta = line.intercept() + noise.dot(mixture.vector(line));
        return noise.withResponse(
                form.isNormal()
                        ? eta + line.shape()[0] * random.nextGaussian()
                        : Distribution.of(form.family(), eta, line.shape()).quantile(random.nextDouble()));
    }
}
