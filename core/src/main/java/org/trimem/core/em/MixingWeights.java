package org.trimem.core.em;

/**
 * A prior that is the same for every row.
 *
 * @param shares the weights
 * @param logShares their logarithms
 * @param free whether they are estimated
 */
record MixingWeights(double[] shares, double[] logShares, boolean free) implements Prior {
    @Override
    public double of(int component, int row) {
        return logShares[component];
    }

    @Override
    public Prior maximise(double[][] weights) {
        return free ? Prior.suiting(weights) : this;
    }
}
