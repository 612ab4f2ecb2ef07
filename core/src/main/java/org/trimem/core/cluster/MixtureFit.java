package org.trimem.core.cluster;

import org.trimem.api.Parameters;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.em.Expectation;
import org.trimem.core.partition.Partition;
import org.trimem.numerics.Vectors;

/**
 * A mixture on some columns, held against the rows of a task.
 *
 * @param columns those columns
 * @param state its components and their E-step
 */
record MixtureFit(int[] columns, Expectation<MixtureModel.Mixture> state) {
    /** The clusters by falling share, with their shares. */
    Parameters parameters() {
        int[] order = Vectors.ranking(state.shares());
        return state.components().parameters(order).withDense(Parameters.WEIGHT, Vectors.pick(state.shares(), order));
    }

    double[][] weights() {
        return state.weights();
    }

    /** The doubt that is left about the good rows' clusters. */
    double entropy() {
        double[] trust = state.trust();
        double entropy = 0;
        for (double[] cluster : state.weights()) {
            for (int i = 0; i < trust.length; i++) {
                entropy -= cluster[i] > 1e-9 ? cluster[i] * Math.log(cluster[i] / trust[i]) : 0;
            }
        }
        return entropy;
    }

    /** Each row in its likeliest cluster. */
    Partition partition() {
        return Partition.of(state.weights());
    }
}
