package org.trimem.model.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * {@code gmm}: K clusters with free weights, which differ on the selected columns only. There they are normal or Student,
 * with a covariance of a few factors plus a diagonal, shared or each their own. Every other column is independent noise.
 * Missing cells are integrated out.
 */
public final class GaussianMixture implements MixtureModel, LikelihoodModel, SimulatingModel {
    /** The vector of a component that holds each column's standard deviation within it. */
    static final String DEVIATIONS = "deviations";

    private static final Option<String> COVARIANCE = Option.choice(
            "covariance",
            "Whether the clusters share one, or each has its own",
            List.of(Forms.AUTO, Forms.SHARED, Forms.OWN));
    private static final Option<String> TAILS = Option.choice(
            "tails", "Whether the clusters are normal or Student", List.of(Forms.AUTO, Forms.NORMAL, Forms.HEAVY));

    private final Forms forms;

    /** With the form left to the fit. */
    public GaussianMixture() {
        this(new Forms(Forms.AUTO, Forms.AUTO, Forms.MOST_FACTORS));
    }

    private GaussianMixture(Forms forms) {
        this.forms = forms;
    }

    @Override
    public String name() {
        return "gmm";
    }

    @Override
    public String summary() {
        return "Clusters: a Gaussian mixture whose means differ on a few columns";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COVARIANCE, TAILS);
    }

    @Override
    public GradientModel configure(Map<String, String> settings) {
        return new GaussianMixture(
                new Forms(COVARIANCE.valueIn(settings), TAILS.valueIn(settings), Forms.MOST_FACTORS));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(
                Trait.NO_RESPONSE,
                Trait.MIXTURE,
                Trait.SHARED_SUPPORT,
                Trait.WILD_CELLS,
                Trait.TRANSFORMS,
                Trait.CATEGORIES);
    }

    @Override
    public List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        if (task.sigma().isPresent() && forms.covariance().equals(Forms.OWN)) {
            throw new InputException(
                    "`sigma` fixes one spread for all clusters, so `covariance` cannot be own. Drop either.");
        }
        return forms.begin(task, columns, rows, weights);
    }

    @Override
    public Mixture mixture(double[][] rows, Parameters at) {
        return densities(rows, at);
    }

    private static Densities densities(double[][] rows, Parameters at) {
        Clusters clusters = Clusters.of(at);
        return Densities.of(clusters, new Cells(rows, clusters.columns().length));
    }

    @Override
    public List<String> notes(Parameters at) {
        Clusters clusters = Clusters.of(at);
        List<String> notes = new ArrayList<>();
        if (!clusters.sharesCovariance() && forms.covariance().equals(Forms.AUTO)) {
            notes.add(
                    "The clusters differ in shape, so each has a covariance of its own. --covariance shared gives them one.");
        }
        if (clusters.tail().isHeavy() && forms.tails().equals(Forms.AUTO)) {
            notes.add("The clusters have heavy tails, so they are Student with "
                    + Math.round(clusters.tail().degrees())
                    + " degrees of freedom. --tails normal makes them Gaussian.");
        }
        return notes;
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        Densities densities = densities(design.byRow(at.support()), at);
        Posteriors posteriors = posteriors(densities, at);
        return IntStream.range(0, design.rows())
                .mapToObj(i -> new RowFit(posteriors.ofRow(i), densities.logTail(i)))
                .toList();
    }

    private static Posteriors posteriors(Densities densities, Parameters at) {
        int count = densities.size();
        return Posteriors.of(
                densities::logDensities,
                IntStream.range(0, count)
                        .mapToDouble(k -> at.dense(Parameters.WEIGHT, k, 1.0 / count))
                        .toArray());
    }

    /**
     * Of all the columns, or of their transforms. One that is not selected has its own mean and variance or, with σ alone
     * given, 0 and σ².
     */
    @Override
    public double logLikelihood(Design design, Parameters at) {
        int[] support = at.support();
        double given = at.denseNames().contains(Clusters.COLUMNS) ? 0 : Math.pow(at.dense(Parameters.SIGMA, 0, 0), 2);
        List<Design.Moments> moments = design.moments();
        double others = 0;
        for (int column = 0; column < moments.size(); column++) {
            Design.Moments own = moments.get(column);
            double noise = Arrays.binarySearch(support, column) < 0 ? meanLogDensity(own, given) : 0;
            others += own.weight()
                    * (noise - Math.log(design.units().column(column).scale()));
        }
        return others
                + Vectors.dot(
                        design.weights(),
                        posteriors(densities(design.byRow(support), at), at).logDensities());
    }

    /** Of cells that have those moments: about zero if a variance is given, and otherwise under their own normal distribution. */
    private static double meanLogDensity(Design.Moments cells, double given) {
        double spread = Math.max(0, cells.meanSquare() - (given > 0 ? 0 : cells.mean() * cells.mean()));
        return Tails.logNormal(Math.sqrt(spread), given > 0 ? given : Math.max(Covariance.FLOOR, spread));
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        Clusters clusters = Clusters.of(parameters);
        List<Component> components = new ArrayList<>();
        for (Component centre : MixtureModel.super.describe(parameters, units)) {
            int k = components.size();
            components.add(new Component(
                    centre.weight(),
                    Map.of(),
                    Map.of(
                            Component.MEANS,
                            centre.means(),
                            DEVIATIONS,
                            units.lengths(
                                    SparseVector.of(clusters.columns(), clusters.deviations(k)),
                                    parameters.vector(k)))));
        }
        return components;
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        double[] cells = Vectors.scaled(noise.cells(), truth.dense(Parameters.SIGMA, 0, 1));
        Vectors.addScaled(cells, 1, truth.vector(component).toDense(cells.length));
        return new Observation(cells, Double.NaN);
    }
}
