package org.trimem.core.partition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** The partitions that several geometries give, and their consensus. */
final class Ensemble {
    /** The consensus is a handful of leading singular vectors, whose gap to the rest is wide. */
    private static final int ITERATIONS = 6;

    private final List<Geometry> geometries;
    private final Workers workers;
    private final Map<Integer, Consensus> known = new HashMap<>();

    /** Of at least one geometry. */
    Ensemble(List<Geometry> geometries, Workers workers) {
        this.geometries = geometries;
        this.workers = workers;
    }

    /**
     * A partition with what speaks for it.
     *
     * @param partition the groups
     * @param agreement its mean adjusted Rand index with the partitions that it came from
     * @param cohesion how well its groups keep to themselves in the graphs
     */
    record Consensus(Partition partition, double agreement, double cohesion) {
        /** Agreement alone favours the coarsest split, and cohesion alone the finest. */
        double support() {
            return Math.max(0, agreement) * Math.max(0, cohesion);
        }
    }

    /** The {@link #promise} of each number of groups within those ends. */
    double[] promises(int first, int last) {
        return workers.map(last - first + 1, more -> promise(first + more)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The support for that many groups, judged roughly from the hierarchies alone. */
    double promise(int count) {
        List<Partition> members =
                geometries.stream().map(geometry -> geometry.quick(count)).toList();
        int size = members.size();
        double agreement = 0;
        double cohesion = 0;
        for (int a = 0; a < size; a++) {
            cohesion += geometries.get((a + 1) % size).cohesion(members.get(a)) / size;
            for (int b = 0; b < a; b++) {
                agreement += 2 * members.get(a).agreement(members.get(b));
            }
        }
        // Members agree with each other about as the square of their agreement with a consensus.
        return new Consensus(members.get(0), Math.sqrt(Math.max(0, size + agreement)) / size, cohesion).support();
    }

    /** The consensus on that many groups. Ask for the largest count first. */
    Consensus consensus(int count) {
        return known.computeIfAbsent(count, this::form);
    }

    /** The consensus of the compact partitions alone. A graph cannot set apart fewer rows than each has neighbours. */
    Partition compact(int count) {
        return common(workers.map(geometries, geometry -> geometry.compact(count)));
    }

    private Consensus form(int count) {
        Cancellation.check();
        List<Partition> members =
                workers
                        .map(geometries, geometry -> List.of(geometry.compact(count), geometry.connected(count)))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        Partition partition = common(members);
        return new Consensus(
                partition,
                agreement(partition, members),
                geometries.stream()
                        .mapToDouble(geometry -> geometry.cohesion(partition))
                        .average()
                        .orElseThrow());
    }

    /** The groups in the leading singular vectors of the members' indicators, sought from the most central member. */
    private static Partition common(List<Partition> members) {
        Partition central = members.get(Vectors.argMax(members.stream()
                .mapToDouble(member -> agreement(member, members))
                .toArray()));
        double[][] vectors = Subspace.leading(
                        some -> averagedWithinGroups(some, members),
                        central.weights(Vectors.filled(central.labels().length, 1)),
                        ITERATIONS)
                .vectors();
        Partition common = central.tightened(Points.onSphere(vectors));
        Partition other = Points.indicatedBy(vectors, central.count());
        int least = Math.min(common.smallest(), Partition.leastSize(central.labels().length, central.count()));
        return other.smallest() >= least && agreement(other, members) > agreement(common, members) ? other : common;
    }

    private static double agreement(Partition partition, List<Partition> members) {
        return members.stream().mapToDouble(partition::agreement).average().orElseThrow();
    }

    private static double[][] averagedWithinGroups(double[][] vectors, List<Partition> members) {
        double[][] sums = new double[vectors.length][vectors[0].length];
        members.forEach(member -> member.addMeans(vectors, sums));

        return sums;
    }
}
