package org.trimem.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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
        double[][] logs = IntStream.range(0, count).mapToObj(logDensities).toArray(double[][]::new);
        double[][] probabilities = new double[count][logs[0].length];
        double[] totals = new double[logs[0].length];
        double[] terms = new double[count];
        for (int i = 0; i < totals.length; i++) {
            for (int k = 0; k < count; k++) {
                terms[k] = prior.of(k, i) + logs[k][i];
            }
            totals[i] = Vectors.softmax(terms);
            for (int k = 0; k < count; k++) {
                probabilities[k][i] = terms[k];
            }
        }
        return new Posteriors(probabilities, totals);
    }

    /** One row's probability of each component. */
    public double[] ofRow(int row) {
        return Matrices.across(probabilities, row);
    }
}
