package org.trimem.core.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.trimem.core.em.Price;
import org.trimem.core.partition.Groupings;
import org.trimem.core.partition.Partition;
import org.trimem.numerics.Vectors;

/**
 * The number of clusters by the model's own likelihood, where that is plain. On real tables the likelihood keeps rising as
 * clusters are added, and says nothing. If it leaps and then stops, the model fits the table, and knows better than any view.
 */
final class Elbow {
    /** With more columns, the price of a cluster outweighs all but the grossest, and a fit costs too much to try several. */
    static final int MOST_COLUMNS = 20;

    /** With more columns, a real cluster of a small table may not earn its price, so the views' clusters all stay. */
    private static final int FEW_COLUMNS = 8;

    /** A cluster is plainly needed if it gains this many times its price. */
    private static final double LEAP = 3;

    /** A likelihood that has risen with this many clusters more will not stop soon. */
    private static final int PATIENCE = 3;

    private final Fitter fitter;
    private final Groupings groupings;
    private final int[] columns;
    private final double[] rowWeights;
    private final Map<Integer, Optional<MixtureFit>> fits = new HashMap<>();

    /** Around that fit, and on its columns. */
    Elbow(Fitter fitter, Groupings groupings, MixtureFit found, double[] rowWeights) {
        this.fitter = fitter;
        this.groupings = groupings;
        this.rowWeights = rowWeights;
        columns = found.columns();
        fits.put(found.weights().length, Optional.of(found));
    }

    /** The fit at the elbow that is nearest to that number and within those ends, if there is one. */
    Optional<MixtureFit> near(int count, int least, int most) {
        int best = count;
        while (best < most && gain(best + 1) > 0) {
            if (++best == count + PATIENCE) {
                return Optional.empty();
            }
        }
        int fewest = columns.length <= FEW_COLUMNS ? Math.max(2, least) : count;
        while (best > fewest && fit(best - 1).isPresent() && gain(best) <= 0) {
            best--;
        }
        // Clusters that add nothing are dropped in any case.
        return best < count || gain(best) > (LEAP - 1) * price(best) / best ? fit(best) : Optional.empty();
    }

    /** What the integrated completed likelihood gains from the last of that many clusters; zero if either is unknown. */
    private double gain(int count) {
        return fit(count).isPresent() && fit(count - 1).isPresent() ? merit(count) - merit(count - 1) : 0;
    }

    private double merit(int count) {
        return fit(count)
                        .map(fit -> 2 * (fit.state().logLikelihood() - fit.entropy()))
                        .orElse(0.0)
                - price(count);
    }

    private double price(int count) {
        return fit(count)
                .map(fit -> Price.ofValues(fit.state().components().values() + count, Vectors.sum(rowWeights)))
                .orElse(0.0);
    }

    private Optional<MixtureFit> fit(int count) {
        return fits.computeIfAbsent(
                count,
                k -> (k == 1 ? Optional.of(new Partition(new int[rowWeights.length], 1)) : groupings.consensus(k))
                        .map(start -> fitter.roughly(fitter.begin(columns, start.weights(rowWeights))))
                        .filter(fit -> fit.partition().smallest() >= Groupings.CONVINCING_ROWS));
    }
}
