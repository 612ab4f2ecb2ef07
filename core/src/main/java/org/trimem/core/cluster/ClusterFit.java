package org.trimem.core.cluster;

import java.util.Arrays;
import org.trimem.api.Parameters;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.em.Expectation;
import org.trimem.core.select.Candidate;
import org.trimem.numerics.Vectors;

/**
 * A mixture on some columns, held against the rows of a task.
 *
 * @param columns those columns
 * @param state its clusters and their E-step
 * @param criterion minus what the columns gain beyond their penalties
 */
record ClusterFit(int[] columns, Expectation<MixtureModel.Mixture> state, double criterion) implements Candidate {
    /** Fewer rows than this have no spread to speak of. */
    private static final int FEWEST_ROWS = 3;

    /** The clusters by falling share, with their shares. */
    @Override
    public Parameters parameters() {
        int[] order = Vectors.ranking(state.shares());
        return state.components().parameters(order).withDense(Parameters.WEIGHT, Vectors.pick(state.shares(), order));
    }

    @Override
    public boolean degenerate() {
        double[] sizes = state.sizes();
        double least = Math.min(FEWEST_ROWS, state.rowTerms().length / (2.0 * sizes.length));
        return Arrays.stream(sizes).anyMatch(size -> size < least - 0.5);
    }
}
