package org.trimem.core.em;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Vectors;

/**
 * Components with their E-step.
 *
 * @param components the components
 * @param shares their shares of the good rows
 * @param weights how much each row counts for each component, {@code [component][row]}: its own weight, times the
 *     probability that it is good and from there
 * @param badRows the bad rows, as this E-step estimates them for the next
 * @param logLikelihood of all the rows, good and bad
 * @param converged whether the likelihood had stopped moving
 * @param <C> the type of the components
 */
public record Expectation<C extends Components>(
        C components, double[] shares, double[][] weights, BadRows badRows, double logLikelihood, boolean converged) {

    /** The weight of each component's rows. */
    public double[] sizes() {
        return Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
    }

    /** How much each row counts in all: its own weight, times the probability that it is good. */
    public double[] trust() {
        double[] trust = new double[weights[0].length];
        for (double[] component : weights) {
            Vectors.addScaled(trust, 1, component);
        }
        return trust;
    }

    /** Rows shared out anew, among components from which an M-step may begin. It has no likelihood yet. */
    public <D extends Components> Expectation<D> regrouped(D others, double[][] newWeights) {
        double[] equal = Vectors.filled(newWeights.length, 1.0 / newWeights.length);
        return new Expectation<>(others, equal, newWeights, badRows, Double.NEGATIVE_INFINITY, false);
    }

    Expectation<C> settled() {
        return new Expectation<>(components, shares, weights, badRows, logLikelihood, true);
    }
}
