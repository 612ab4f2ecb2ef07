package org.trimem.testkit;

import java.util.Set;
import java.util.random.RandomGenerator;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;

/** The least regression that a family can be tried in. */
final class OneLine implements RegressionModel, SimulatingModel {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SCALED_RESPONSE);
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        return row.times(row.response() - row.dot(at.vector(0)));
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(
                noise.dot(truth.vector(0)) + truth.dense(Parameters.SIGMA, 0, 1) * random.nextGaussian());
    }
}
