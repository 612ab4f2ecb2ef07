package org.trimem.core.cluster;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.core.em.Contamination;
import org.trimem.core.estimator.FitTask;

/**
 * The few rows that a single cluster's {@link Dependence} takes for outliers. Whitening magnifies the thin direction of two related
 * columns, in which such rows lie so far out that the consensus would find clusters in any table that has them.
 */
final class BrokenRelations {
    /** A larger share of the rows may well be a class, and the consensus must see it. */
    private static final double MOST_SHARE = 0.05;

    /** A table this wide is embedded in its leading components alone, and no thin direction is among them. */
    private static final int WIDE = 100;

    private BrokenRelations() {}

    /** Those among a task's rows. */
    static BitSet in(FitTask task) {
        BitSet broken = new BitSet();
        if (task.design().columns() < WIDE) {
            Dependence.of(task).ifPresent(dependence -> {
                double[] distances = dependence.distances(task.design());
                double boundary =
                        Contamination.boundary(distances, task.design().weights(), task.trim());
                IntStream.range(0, distances.length)
                        .filter(i -> distances[i] > boundary)
                        .forEach(broken::set);
            });
        }
        return broken.cardinality() > MOST_SHARE * task.design().rows() ? new BitSet() : broken;
    }
}
