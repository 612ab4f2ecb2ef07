package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.trimem.api.Component;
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
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * {@code symmetric-gmm}: x = ±β + σ·noise, the paper's equation (4). A real table is not centred, and its columns have
 * units of their own, so the default fit also estimates a centre and a σ for each selected column.
 */
public final class SymmetricGaussianMixture implements MixtureModel, LikelihoodModel, SimulatingModel {
    private static final Option<String> FORMULA = Option.choice(
            "formula", "The exact posterior, or the paper's, which lacks a factor of 2", List.of("exact", "printed"));
    private static final String CENTRES = "centres";

    private final GaussianMixture general = new GaussianMixture();
    /** What the argument of tanh is multiplied by. */
    private final double sharpness;

    /** With the exact formula. */
    public SymmetricGaussianMixture() {
        this(1);
    }

    private SymmetricGaussianMixture(double sharpness) {
        this.sharpness = sharpness;
    }

    @Override
    public String name() {
        return "symmetric-gmm";
    }

    @Override
    public String summary() {
        return "The paper's two equal clusters, on opposite sides of the centre";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FORMULA);
    }

    @Override
    public GradientModel configure(Map<String, String> settings) {
        return new SymmetricGaussianMixture(FORMULA.valueIn(settings).equals("printed") ? 0.5 : 1);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NO_RESPONSE, Trait.SYMMETRIC);
    }

    /** The paper's equation (5): tanh(⟨β, x⟩/σ²)·x − β, and zero in a missing cell. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        Signs signs = signs(
                Arrays.stream(at.support())
                        .mapToObj(j -> new double[] {cells[j]})
                        .toArray(double[][]::new),
                1,
                at);
        Arrays.setAll(cells, j -> {
            double[] cell = {cells[j]};
            signs.toGradients(j, cell);
            return cell[0];
        });
        return cells;
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        return List.of(signs(design.columns(at.support()), design.rows(), at));
    }

    private Signs signs(double[][] selected, int rows, Parameters at) {
        SparseVector centres = centres(at);
        double[] offsets = centres.values();
        double[] beta = at.vector(0).values();
        double[] noise = Clusters.of(at).covariance(0).noise();
        double[] signs = new double[rows];
        for (int p = 0; p < beta.length; p++) {
            double slope = sharpness * beta[p] / noise[p];
            for (int i = 0; i < rows; i++) {
                signs[i] += Double.isNaN(selected[p][i]) ? 0 : slope * (selected[p][i] - offsets[p]);
            }
        }
        Arrays.setAll(signs, i -> Tails.tanh(signs[i]));
        return new Signs(signs, at.vector(0), centres);
    }

    /** Each row's expected sign. */
    private record Signs(double[] rowFactors, SparseVector beta, SparseVector centres) implements Factors {
        @Override
        public void toGradients(int column, double[] cells) {
            double centre = centres.get(column);
            double coefficient = beta.get(column);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Double.isNaN(cells[i]) ? 0 : rowFactors[i] * (cells[i] - centre) - coefficient;
            }
        }
    }

    @Override
    public List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        return Forms.SIMPLEST.begin(task, columns, rows, weights).stream()
                .map(Mirrored::of)
                .toList();
    }

    @Override
    public Mixture mixture(double[][] rows, Parameters at) {
        return Mirrored.of(general.mixture(rows, at.vectors().size() == 1 ? mirrored(at) : at));
    }

    /** Two clusters, whose parameters are a centre and β. */
    private record Mirrored(Mixture two) implements Mixture {
        /** With a group of bad rows beside the two, they are plain clusters. */
        static Mixture of(Mixture clusters) {
            return clusters.size() == 2 ? new Mirrored(clusters) : clusters;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public double[] logDensities(int cluster) {
            return two.logDensities(cluster);
        }

        @Override
        public double[] distances(int cluster) {
            return two.distances(cluster);
        }

        @Override
        public Mixture maximise(Task task, double[][] weights) {
            return new Mirrored(two.maximise(task, weights));
        }

        @Override
        public Parameters parameters(int[] order) {
            return halfDifference(two.parameters(order));
        }

        @Override
        public int values() {
            return two.values();
        }

        @Override
        public double penalty() {
            return two.penalty();
        }
    }

    /** The centre of each selected column; zero where none was estimated. */
    private static SparseVector centres(Parameters at) {
        double[] known = at.dense(Clusters.COLUMNS);
        int[] support = at.support();
        return SparseVector.of(
                support,
                Arrays.stream(support)
                        .map(j -> Arrays.binarySearch(known, j))
                        .mapToDouble(p -> p < 0 ? 0 : at.dense(CENTRES, p, 0))
                        .toArray());
    }

    /** Two clusters as a centre and β. The sign makes the largest entry positive. */
    private static Parameters halfDifference(Parameters two) {
        double[] centres = Vectors.scaled(two.vector(0).values(), 0.5);
        Vectors.addScaled(centres, 0.5, two.vector(1).values());
        double[] beta = two.vector(0).values();
        Vectors.addScaled(beta, -1, centres);
        return two.withVectors(
                        List.of(SparseVector.of(two.support(), Vectors.scaled(beta, Vectors.signOfLargest(beta)))))
                .withDense(CENTRES, centres);
    }

    /** The same model as two clusters of {@code gmm}: +β, then −β. */
    private static Parameters mirrored(Parameters at) {
        List<SparseVector> means = DoubleStream.of(1, -1)
                .mapToObj(sign -> {
                    double[] mean = centres(at).values();
                    Vectors.addScaled(mean, sign, at.vector(0).values());
                    return SparseVector.of(at.support(), mean);
                })
                .toList();
        return at.withVectors(means).withDense(Parameters.WEIGHT, 0.5, 0.5);
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        SparseVector centres = centres(parameters);
        Map<String, Double> deviations = units.lengths(
                SparseVector.of(parameters.support(), Clusters.of(parameters).deviations(0)), centres);
        double sigma = Math.sqrt(deviations.values().stream()
                .mapToDouble(deviation -> deviation * deviation)
                .average()
                .orElse(0));
        Map<String, Double> middle = new LinkedHashMap<>();
        for (int j : parameters.support()) {
            middle.put(units.column(j).name(), units.column(j).toTable(centres.get(j)));
        }
        return List.of(new Component(
                1,
                Map.of(Parameters.SIGMA, sigma),
                Map.of(
                        Component.COEFFICIENTS,
                        units.lengths(parameters.vector(0), centres),
                        CENTRES,
                        middle,
                        GaussianMixture.DEVIATIONS,
                        deviations)));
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
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return general.simulate(mirrored(truth), component, noise, random);
    }
}
