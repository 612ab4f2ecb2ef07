package org.trimem.model.mor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;

/** {@code mor}: K regressions with free weights, each with its own intercept, noise and selected columns. */
public final class RegressionMixture implements RegressionModel, FactoredModel, SimulatingModel {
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

    /**
     * For line k, σₖ² times the gradient of the log-likelihood: with no missing cell, responsibility × residual × x. A missing cell is an
     * independent standard normal.
     */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        double[][] selected = Arrays.stream(at.support())
                .mapToObj(j -> new double[] {cells[j]})
                .toArray(double[][]::new);
        return LineFactors.of(selected, new double[] {row.response()}, at).stream()
                .flatMapToDouble(line -> IntStream.range(0, cells.length)
                        .mapToDouble(j -> line.gradient(0, cells[j], line.beta().get(j))))
                .toArray();
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        return List.copyOf(LineFactors.of(design.columns(at.support()), design.response(), at));
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(truth.dense(Parameters.INTERCEPT, component, 0)
                + noise.dot(truth.vector(component))
                + truth.dense(Parameters.SIGMA, component, 1) * random.nextGaussian());
    }
}
