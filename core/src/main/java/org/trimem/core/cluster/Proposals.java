package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.core.consensus.ConsensusClustering;
import org.trimem.core.consensus.Proposal;
import org.trimem.core.consensus.RareGroup;
import org.trimem.core.consensus.Stabilities;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.TableDesign;

/** Chooses the number of clusters, and proposes them: the consensus of the common rows, and each {@link RareGroup} beside it. */
final class Proposals {
    private final TableDesign design;
    private final List<RareGroup> rare;
    private final ConsensusClustering consensus;

    /**
     * A number of clusters.
     *
     * @param common those that the consensus gives
     * @param rare the rare groups that have a place
     * @param criterion that of the common ones, which is empty if there is one
     */
    record Count(int common, int rare, Stabilities criterion) {
        int total() {
            return common + rare;
        }
    }

    /** @param outliers the rows that the consensus is not to see */
    Proposals(TableDesign design, IntPredicate outliers, Repertoire repertoire) {
        this.design = design;
        rare = repertoire.has(ClusterEstimator.Safeguard.RARE_GROUPS) ? RareGroup.in(design) : List.of();
        BitSet apart = new BitSet();
        rare.forEach(group -> Arrays.stream(group.rows()).forEach(apart::set));
        consensus = new ConsensusClustering(design, i -> !apart.get(i) && !outliers.test(i), repertoire);
    }

    /** The evidence for more than one cluster, which there is if this is over 1. */
    double evidence() {
        return rare.stream().mapToDouble(RareGroup::evidence).reduce(consensus.evidence(), Math::max);
    }

    /** The best number within that range. */
    Count count(ComponentRange range) {
        int room = Math.min(rare.size(), range.most() - 1);
        int placed = placesLeft(range, room);
        int least = Math.max(1, range.least() - placed);
        int most = range.most() - placed;
        Stabilities criterion = most == 1 || (least == 1 && consensus.evidence() <= 1)
                ? Stabilities.NONE
                : consensus.stabilities(least, most);
        return new Count(criterion.isEmpty() ? 1 : criterion.best(), placed, criterion);
    }

    /** Rare groups get the places, up to that many, which the common rows do not need. */
    private int placesLeft(ComponentRange range, int room) {
        if (room == 0 || consensus.evidence() <= 1) {
            return room;
        }
        if (range.isFixed()) {
            // The most clusters that the common rows plainly show. If they show none so, they may need every place.
            return IntStream.rangeClosed(0, room)
                    .filter(left -> range.most() - left > 1
                            && consensus.admits(range.most() - left)
                            && consensus.stabilitiesOf(range.most() - left).arePlain())
                    .findFirst()
                    .orElse(0);
        }
        Stabilities common = consensus.stabilities(Math.max(1, range.least() - room), range.most());
        return common.isEmpty() ? 0 : Math.min(room, range.most() - common.best());
    }

    /** The starts of so many clusters. */
    List<Proposal> of(Count count) {
        return consensus.propose(count.common()).stream()
                .map(common -> rare.stream()
                        .limit(count.rare())
                        .reduce(common, (all, group) -> all.with(group.rows()), (a, b) -> b))
                .toList();
    }

    /** A start of one cluster more, the smallest of which may be {@link CompactOutliers}. */
    Optional<Proposal> oneMore(Count count, double trim, Repertoire repertoire) {
        return count.rare() < rare.size()
                ? of(new Count(count.common(), count.rare() + 1, count.criterion())).stream()
                        .findFirst()
                : count.rare() > 0
                        ? Optional.empty()
                        : CompactOutliers.propose(consensus, count.common(), design, trim, repertoire);
    }
}
