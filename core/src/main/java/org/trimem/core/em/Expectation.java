package org.trimem.core.em;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Vectors;

/**
 * Components with their E-step.
 *
 * @param components the components
 * @param prior their prior probabilities
 * @param outliers the contamination
 * @param weights how much each row counts for each component, {@code [component][row]}: its own weight, times the
 *     probability that it is good and from there
 * @param priorWeights how much each row counts for the prior of each component: the same, unless it shares its subject's one vote
 * @param rowTerms each row's logarithm in the objective, before its weight
 * @param objective the objective
 * @param <C> the type of the components
 */
public record Expectation<C extends Components>(
        C components,
        Prior prior,
        Outliers outliers,
        double[][] weights,
        double[][] priorWeights,
        double[] rowTerms,
        double objective) {
    /** The components' shares of the good rows. */
    public double[] shares() {
        return prior.shares();
    }

    /** The weight of each component's rows. */
    public double[] sizes() {
        return Arrays.stream(weights).mapToDouble(Vectors::sum).toArray();
    }

    /** How much each row counts in all: its own weight, times the probability that it is good. */
    public double[] trust() {
        return Memberships.trust(weights);
    }
}
