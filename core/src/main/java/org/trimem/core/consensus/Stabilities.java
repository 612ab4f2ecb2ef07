package org.trimem.core.consensus;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.trimem.api.Diagnostics;

/**
 * The criterion for the number of clusters: the agreement of the embeddings' partitions with their consensus, times its cohesion.
 *
 * @param byCount that of each number that was weighed; more is better
 * @param agreement the mean adjusted Rand index of the partitions with the most stable consensus
 */
public record Stabilities(NavigableMap<Integer, Double> byCount, double agreement) {
    /** That of no number. */
    public static final Stabilities NONE = of(List.of());

    /** Partitions that agree less than this with their consensus differ on about a fifth of the rows. */
    private static final double AGREED = 0.6;

    /** Partitions that agree this well differ only at the borders. Those into subclasses of real classes seldom do. */
    private static final double PLAIN = 0.8;

    /** Another number of clusters with this share of the best one's stability wins in about one resample in four. */
    private static final double CLOSE = 0.93;

    /** Each number has that of its more stable consensus. */
    static Stabilities of(List<Ensemble.Consensus> weighed) {
        NavigableMap<Integer, Double> byCount = new TreeMap<>();
        weighed.forEach(one -> byCount.merge(one.partition().count(), one.stability(), Math::max));
        return new Stabilities(
                byCount,
                weighed.stream()
                        .max(Comparator.comparingDouble(Ensemble.Consensus::stability))
                        .map(Ensemble.Consensus::agreement)
                        .orElse(0.0));
    }

    /** Whether no number was weighed. */
    public boolean isEmpty() {
        return byCount.isEmpty();
    }

    /** The most stable number; of equals, the least. */
    public int best() {
        return Collections.max(byCount.keySet(), Comparator.comparing(byCount::get));
    }

    /** Whether the embeddings mostly agree on the most stable clusters. */
    public boolean areAgreed() {
        return agreement >= AGREED;
    }

    /** Whether they are beyond doubt. */
    public boolean arePlain() {
        return !isEmpty() && agreement > PLAIN;
    }

    /** As the model file lists them, where lower is better, beside that many further clusters. */
    public List<Diagnostics.Candidate> candidates(int further) {
        return byCount.entrySet().stream()
                .map(entry -> new Diagnostics.Candidate(entry.getKey() + further, 0, -100 * entry.getValue()))
                .toList();
    }

    /** What is weak in the evidence for the best number, beside that many further clusters. */
    public List<String> doubts(int further) {
        if (isEmpty()) {
            return List.of();
        }
        int best = best();
        Optional<Integer> next =
                byCount.keySet().stream().filter(other -> other != best).max(Comparator.comparing(byCount::get));
        String advice = next.map(other -> other + further)
                .map(other -> " The next best number is " + other + ": try --components " + other + ".")
                .orElse("");
        if (!areAgreed()) {
            return List.of("The evidence for these " + (best + further)
                    + " clusters is weak: other embeddings of the table group many rows otherwise." + advice);
        }
        return next.filter(other -> byCount.getOrDefault(other, 0.0) > CLOSE * byCount.getOrDefault(best, 0.0))
                        .isPresent()
                ? List.of("The evidence for just " + (best + further) + " clusters is weak." + advice)
                : List.of();
    }
}
