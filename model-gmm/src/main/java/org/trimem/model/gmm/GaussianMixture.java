package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.StandardErrorModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * {@code gmm}: K clusters with free weights, whose means differ on the selected columns only. There they share a
 * covariance of a few factors plus a diagonal; every other column is independent noise. Holes are integrated out.
 */
public final class GaussianMixture
        implements FactoredModel, SimulatingModel, StartingModel, RefittingModel, StandardErrorModel {
    /** The vector of a component that holds each column's standard deviation within clusters. */
    static final String DEVIATIONS = "deviations";

    /** For the service loader. */
    public GaussianMixture() {}

    @Override
    public String name() {
        return "gmm";
    }

    @Override
    public String summary() {
        return "Clusters: a Gaussian mixture whose means differ on a few columns";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NO_RESPONSE, Trait.MIXTURE, Trait.SHARED_SUPPORT, Trait.WILD_CELLS);
    }

    /** For cluster k, responsibility × (x − μₖ): the log-likelihood's gradient times the covariance of the cells seen. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        double[] shares = Assignment.of(Clusters.of(at), new double[][] {Vectors.pick(cells, at.support())})
                .probabilities()[0];
        return IntStream.range(0, shares.length)
                .boxed()
                .flatMapToDouble(k -> Arrays.stream(Vectors.scaled(
                        Assignment.residual(cells, at.vector(k).toDense(cells.length), new double[cells.length]),
                        shares[k])))
                .toArray();
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        double[][] shares = Assignment.of(Clusters.of(at), design).probabilities();
        int[] labels = Arrays.stream(shares).mapToInt(Vectors::argMax).toArray();
        double[][] byCluster = Matrices.transpose(shares, at.vectors().size());
        return IntStream.range(0, byCluster.length)
                .<Factors>mapToObj(k -> new ClusterFactors(byCluster[k], at.vector(k), labels, k))
                .toList();
    }

    private record ClusterFactors(double[] rowFactors, SparseVector means, int[] labels, int cluster)
            implements Factors {
        @Override
        public void toGradients(int column, double[] cells) {
            double mean = means.get(column);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Double.isNaN(cells[i]) ? 0 : rowFactors[i] * (cells[i] - mean);
            }
        }

        @Override
        public boolean owns(int row) {
            return labels[row] == cluster;
        }
    }

    @Override
    public List<Parameters> starts(Task task) {
        return List.of(
                task.components() == 1
                        ? Parameters.of(SparseVector.ZERO)
                        : new Seeding(task, task.components(), false).start());
    }

    @Override
    public Refit refit(Task task, Parameters from, Parameters proposal) {
        return ClusterRefit.of(task, from, proposal.support(), false);
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        Clusters clusters = Clusters.of(at);
        Assignment assignment = Assignment.of(clusters, design);
        double[] logGood = Strays.logGood(design, at);
        return IntStream.range(0, design.rows())
                .mapToObj(i -> new RowFit(
                        assignment.probabilities()[i],
                        Math.min(
                                logGood[i],
                                Tails.logNormalTail(
                                        clusters.calibration().score(assignment.rawScores()[i])))))
                .toList();
    }

    /** Of all the columns. One that is not selected has its own mean and variance or, with σ alone given, 0 and σ². */
    @Override
    public double logLikelihood(Design design, Parameters at) {
        int[] support = at.support();
        double given = at.denseNames().contains(Clusters.COLUMNS) ? 0 : Math.pow(at.dense(Parameters.SIGMA, 0, 0), 2);
        double[] logScales = design.units().columns().stream()
                .mapToDouble(column -> Math.log(column.scale()))
                .toArray();
        double others = design.sumColumns(1, (column, cells, sums) -> {
            double[] seen = Vectors.withoutHoles(cells);
            sums[0] -= seen.length * logScales[column];
            if (seen.length > 0 && Arrays.binarySearch(support, column) < 0) {
                double mean = given > 0 ? 0 : Vectors.sum(seen) / seen.length;
                double meanSquare = Math.max(0, Vectors.dot(seen, seen) / seen.length - mean * mean);
                sums[0] += seen.length
                        * Tails.logNormal(
                                Math.sqrt(meanSquare), given > 0 ? given : Math.max(Covariance.FLOOR, meanSquare));
            }
        })[0];
        return others + Vectors.sum(Assignment.of(Clusters.of(at), design).logDensities());
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        Clusters clusters = Clusters.of(parameters);
        double[] deviations =
                Arrays.stream(clusters.covariance().variances()).map(Math::sqrt).toArray();
        return IntStream.range(0, clusters.size())
                .mapToObj(k -> new Component(
                        clusters.weights()[k],
                        Map.of(),
                        Map.of(
                                Component.MEANS,
                                inTableUnits(clusters.columns(), clusters.means()[k], units, true),
                                DEVIATIONS,
                                inTableUnits(clusters.columns(), deviations, units, false))))
                .toList();
    }

    /** Values by column name. A position is shifted by the column's centre; a length is only scaled. */
    static Map<String, Double> inTableUnits(int[] columns, double[] values, Units units, boolean position) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int p = 0; p < columns.length; p++) {
            Variable column = units.column(columns[p]);
            named.put(column.name(), (position ? column.centre() : 0) + column.scale() * values[p]);
        }
        return named;
    }

    @Override
    public List<Component> standardErrors(Design design, Parameters at) {
        return Information.standardErrors(Clusters.of(at), design);
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        double[] cells = Vectors.scaled(noise.cells(), truth.dense(Parameters.SIGMA, 0, 1));
        Vectors.addScaled(cells, 1, truth.vector(component).toDense(cells.length));
        return new Observation(cells, Double.NaN);
    }
}
