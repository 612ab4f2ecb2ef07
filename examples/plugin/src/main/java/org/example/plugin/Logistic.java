package org.example.plugin;

import java.util.Arrays;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;

/**
 * Sparse logistic regression whose true label is latent: the one on record is flipped with a known chance. It gives only a
 * gradient, so the default fit adds the intercept.
 */
public final class Logistic implements PredictingModel, SimulatingModel {
    static final double FLIP = 0.05;

    @Override
    public String name() {
        return "logistic";
    }

    @Override
    public String summary() {
        return "Logistic regression on labels of 0 and 1, some of them flipped";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.RESPONSE);
    }

    /** The E-step infers the true label; the gradient is then that of plain logistic regression. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        if (row.response() != 0 && row.response() != 1) {
            throw new InputException("A response is " + row.response() + ". Give model logistic labels of 0 and 1.");
        }
        double prior = sigmoid(row.dot(at.vector(0)));
        double evidence = row.response() == 1 ? 1 - FLIP : FLIP;
        double posterior = evidence * prior / (evidence * prior + (1 - evidence) * (1 - prior));
        return row.times(posterior - prior);
    }

    /** The chance that the true label is 1. */
    @Override
    public double[][] predict(Design design, Parameters at) {
        return new double[][] {
            Arrays.stream(design.dot(at.vector(0))).map(Logistic::sigmoid).toArray()
        };
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        boolean label = random.nextDouble() < sigmoid(noise.dot(truth.vector(0)));
        boolean flipped = random.nextDouble() < FLIP;
        return noise.withResponse(label != flipped ? 1 : 0);
    }

    private static double sigmoid(double score) {
        return 1 / (1 + Math.exp(-score));
    }
}
