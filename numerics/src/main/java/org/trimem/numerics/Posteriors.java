package org.trimem.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Bayes's rule for each row of a mixture.
 *
 * @param probabilities each row's probability of each component, {@code [component][row]}
 * @param logDensities the logarithm of each row's density under the whole mixture
 */
public record Posteriors(double[][] probabilities, double[] logDensities) {
    /** The prior probabilities of the components. */
    @FunctionalInterface
    public interface LogPrior {
        /** The logarithm of a row's prior probability of a component. */
        double of(int component, int row);
    }

    /** From the rows' log-densities under each component, and the components' shares. */
    public static Posteriors of(IntFunction<double[]> logDensities, double[] shares) {
        double[] logShares = Arrays.stream(shares).map(Math::log).toArray();
        return of(shares.length, logDensities, (component, row) -> logShares[component]);
    }

    /** From the rows' log-densities under each of that many components, which are only read, and any prior. */
    public static Posteriors of(int count, IntFunction<double[]> logDensities, LogPrior prior) {
        double[][] terms = new double[count][];
        for (int k = 0; k < count; k++) {
            terms[k] = withPrior(logDensities.apply(k), prior, k);
        }
        double[] totals = new double[terms[0].length];
        double[] row = new double[count];
        for (int i = 0; i < totals.length; i++) {
            totals[i] = normalise(terms, i, row);
        }
        return new Posteriors(terms, totals);
    }

    private static double[] withPrior(double[] logDensities, LogPrior prior, int component) {
        double[] terms = new double[logDensities.length];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = prior.of(component, i) + logDensities[i];
        }
        return terms;
    }

    private static double normalise(double[][] terms, int row, double[] scratch) {
        for (int k = 0; k < terms.length; k++) {
            scratch[k] = terms[k][row];
        }
        double total = Vectors.softmax(scratch);
        for (int k = 0; k < terms.length; k++) {
            terms[k][row] = scratch[k];
        }
        return total;
    }

    /** One row's probability of each component. */
    public double[] ofRow(int row) {
        return Matrices.across(probabilities, row);
    }
}
