package org.trimem.core.cluster;

import java.util.stream.IntStream;
import org.trimem.core.em.Prior;
import org.trimem.numerics.Matrices;

/**
 * The consensus as a prior. A mixture on hundreds of real columns is only roughly true, and EM would trade the clusters that
 * several embeddings agree on for likelihood. So the rows that the consensus saw take their prior from it.
 *
 * @param logMemberships the logarithm of each row's prior, {@code [cluster][row]}; NaN for a row that the consensus did not see
 * @param others the prior of those rows
 * @param shares the clusters' shares of all the good rows
 */
record Anchored(double[][] logMemberships, Prior others, double[] shares) implements Prior {
    @Override
    public double of(int component, int row) {
        double own = logMemberships[component][row];
        return Double.isNaN(own) ? others.of(component, row) : own;
    }

    @Override
    public Prior maximise(double[][] weights) {
        int[] free = IntStream.range(0, weights[0].length)
                .filter(i -> Double.isNaN(logMemberships[0][i]))
                .toArray();
        return new Anchored(
                logMemberships,
                others.maximise(Matrices.pickEach(weights, free)),
                others.maximise(weights).shares());
    }
}
