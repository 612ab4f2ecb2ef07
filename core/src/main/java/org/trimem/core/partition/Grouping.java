package org.trimem.core.partition;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The groups that were found in a sample.
 *
 * @param partition the rows' groups
 * @param agreement the mean adjusted Rand index of the views with it; 1 if it came from none
 * @param strength the evidence against one Gaussian, in prices of the BIC
 * @param supports what speaks for each number of groups that was weighed; more is better
 * @param plain whether their number is beyond doubt: they stand apart, and none of them splits
 */
public record Grouping(
        Partition partition, double agreement, double strength, NavigableMap<Integer, Double> supports, boolean plain) {
    /** Groups whose number is beyond doubt, in place of these. */
    public Grouping settledAs(Partition other) {
        return new Grouping(other, 1, Math.max(1, strength), supports, true);
    }

    /** Whether more rows could hardly change these groups. */
    public boolean isConvincing() {
        return count() > 1 && (plain || (strength >= 1 && agreement >= Groupings.POLISHED));
    }

    /** The number of groups. */
    public int count() {
        return partition.count();
    }

    /** The other number of groups that has the most support. */
    public Optional<Integer> nextBest() {
        return supports.keySet().stream().filter(count -> count != count()).max(Comparator.comparing(supports::get));
    }
}
