package org.trimem.core.cluster;

import java.util.List;
import java.util.Map;
import org.trimem.core.partition.Grouping;

/** What is weak in the evidence for a grouping, in plain words. */
final class Doubts {
    /** In prices of the BIC: under one, a single Gaussian is the better account. */
    private static final double CONVINCING = 1;

    /** Views that agree less than this with their consensus differ on about a fifth of the rows. */
    private static final double AGREED = 0.6;

    /** Another number of clusters with this share of the best one's support wins in about one resample in four. */
    private static final double CLOSE = 0.93;

    private Doubts() {}

    static List<String> of(Grouping grouping) {
        int count = grouping.count();
        String next = grouping.nextBest()
                .map(other -> " The next best number is " + other + ": try --components " + other + ".")
                .orElse("");
        if (count == 1) {
            return next.isEmpty() || grouping.strength() < CONVINCING / 2
                    ? List.of()
                    : List.of("There are signs of clusters, but the evidence is too weak." + next);
        }
        if (grouping.plain()) {
            return List.of();
        }
        if (grouping.strength() < CONVINCING) {
            return List.of(
                    "The evidence for " + count + " clusters is weak: one cloud of rows fits about as well." + next);
        }
        if (grouping.agreement() < AGREED) {
            return List.of("The evidence for these " + count
                    + " clusters is weak: other views of the table group many rows otherwise." + next);
        }
        Map<Integer, Double> supports = grouping.supports();
        boolean close = grouping.nextBest()
                .filter(other -> supports.getOrDefault(other, 0.0) > CLOSE * supports.getOrDefault(count, 0.0))
                .isPresent();
        return close ? List.of("The evidence for just " + count + " clusters is weak." + next) : List.of();
    }
}
