package org.trimem.model.mor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.StandardErrorModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Task;
import org.trimem.api.spi.Trait;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;

/**
 * {@code mor}: K regressions with free weights, each with its own intercept, noise and selected columns. Holes are
 * integrated out, with the selected covariates taken as Gaussian.
 */
public final class RegressionMixture
        implements FactoredModel, SimulatingModel, StartingModel, RefittingModel, PredictingModel, StandardErrorModel {
    /** For the service loader. */
    public RegressionMixture() {}

    @Override
    public String name() {
        return "mor";
    }

    @Override
    public String summary() {
        return "A mixture of regressions, each with its own columns, intercept and noise";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SCALED_RESPONSE, Trait.MIXTURE, Trait.WILD_CELLS);
    }

    /** For line k, σₖ² times the gradient of the log-likelihood: with no hole, responsibility × residual × x. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        int[] support = at.support();
        Filled x = Mixture.fill(
                at,
                Arrays.stream(support).mapToObj(j -> new double[] {cells[j]}).toArray(double[][]::new),
                1);
        Membership rows = Membership.of(Mixture.of(at), x, new double[] {row.response()});
        return IntStream.range(0, at.vectors().size())
                .boxed()
                .flatMapToDouble(k -> {
                    LineFactors line = new LineFactors(rows, k, support);
                    double[] gradient = row.times(line.rowFactors()[0]);
                    Arrays.stream(support).forEach(j -> gradient[j] = line.gradients(j)[0]);
                    return Arrays.stream(gradient);
                })
                .toArray();
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        Membership rows = membership(design, at);
        return IntStream.range(0, at.vectors().size())
                .<Factors>mapToObj(k -> new LineFactors(rows, k, at.support()))
                .toList();
    }

    private record LineFactors(Membership rows, int line, int[] support) implements Factors {
        @Override
        public double[] rowFactors() {
            double[] factors = rows.responsibilities()[line].clone();
            Arrays.setAll(factors, i -> factors[i] * rows.residuals().get(line).factor(i));
            return factors;
        }

        double[] gradients(int column) {
            return Vectors.times(
                    rows.responsibilities()[line],
                    rows.residuals().get(line).gradients(Arrays.binarySearch(support, column)));
        }

        @Override
        public void toGradients(int column, double[] cells) {
            System.arraycopy(gradients(column), 0, cells, 0, cells.length);
        }

        @Override
        public boolean owns(int row) {
            return Vectors.argMax(rows.ofRow(row)) == line;
        }
    }

    @Override
    public List<Parameters> starts(Task task) {
        return List.of(new Growth(task).grow(task.components()).toParameters());
    }

    @Override
    public Refit refit(Task task, Parameters from, Parameters proposal) {
        MixtureRefit.Outcome outcome = MixtureRefit.of(
                task,
                from,
                proposal.vectors().stream().map(SparseVector::support).toList(),
                false);
        return outcome.as(outcome.mixture().toParameters());
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        return membership(design, at).rowFits();
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        return membership(design, at).logLikelihood()
                - design.rows() * Math.log(design.units().responseScale());
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        Filled x = selected(design, at);
        return Mixture.of(at).lines().stream().map(line -> line.predict(x)).toArray(double[][]::new);
    }

    @Override
    public List<Component> standardErrors(Design design, Parameters at) {
        return new Information(Mixture.of(at), selected(design, at), design.response()).standardErrors(design.units());
    }

    private static Membership membership(Design design, Parameters at) {
        return Membership.of(Mixture.of(at), selected(design, at), design.response());
    }

    private static Filled selected(Design design, Parameters at) {
        return Mixture.fill(at, design.columns(at.support()), design.rows());
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(truth.dense(Parameters.INTERCEPT, component, 0)
                + noise.dot(truth.vector(component))
                + truth.dense(Parameters.SIGMA, component, 1) * random.nextGaussian());
    }
}
