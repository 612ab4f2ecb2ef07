package org.trimem.core.consensus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** The partitions that several geometries give, and their consensus (Strehl and Ghosh, 2002). */
final class Ensemble {
    /** The consensus is a handful of leading singular vectors, whose gap to the rest is wide. */
    private static final int ITERATIONS = 6;

    /** How many numbers of clusters get a full consensus. The best is nearly always among the first three. */
    private static final int SHORTLIST = 3;

    private final Map<Integer, Compact> compact = new ConcurrentHashMap<>();
    private final List<Geometry> geometries;
    private final BiFunction<Geometry, Partition, Partition> refinement;
    private final Workers workers;
    private final Map<Integer, Consensus> known = new HashMap<>();

    /** Of at least one geometry, whose partitions are refined so before they vote. */
    Ensemble(List<Geometry> geometries, BiFunction<Geometry, Partition, Partition> refinement, Workers workers) {
        this.refinement = refinement;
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
        /** The criterion for the number of clusters. Agreement alone favours the coarsest split, and cohesion the finest. */
        double stability() {
            return Math.max(0, agreement) * Math.max(0, cohesion);
        }
    }

    /**
     * The numbers within those ends that deserve a full consensus, judged from k-means alone; the largest first. None lies
     * past the peak of the classification likelihood, since in few dimensions any cut of a cluster is cohesive.
     */
    int[] shortlist(int first, int last) {
        List<Compact> tried =
                workers.map(last - first + 1, more -> compact.computeIfAbsent(first + more, this::compact));
        int peak = Vectors.argMax(tried.stream().mapToDouble(Compact::gain).toArray());
        double[] stabilities = workers
                .map(
                        tried.subList(0, peak + 1),
                        own -> of(central(own.partitions()), own.partitions()).stability())
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        int[] best = Vectors.largest(stabilities, SHORTLIST);
        return IntStream.range(0, best.length)
                .map(p -> first + best[best.length - 1 - p])
                .toArray();
    }

    /** The k-means partition of each geometry into one number of groups, and the sum of their classification gains. */
    private record Compact(List<Partition> partitions, double gain) {}

    private Compact compact(int count) {
        List<Partition> own =
                geometries.stream().map(geometry -> geometry.compact(count)).toList();
        return new Compact(
                own,
                IntStream.range(0, own.size())
                        .mapToDouble(g -> geometries.get(g).classificationGain(own.get(g)))
                        .sum());
    }

    /** The consensus on that many groups. Ask for the largest count first. */
    Consensus consensus(int count) {
        return known.computeIfAbsent(count, this::form);
    }

    /** The consensus on that many groups, and the two partitions of the first geometry. */
    Stream<Partition> starts(int count) {

        return Stream.of(
                consensus(count).partition(),
                geometries.get(0).compact(count),
                geometries.get(0).connected(count));
    }

    private Consensus form(int count) {
        Cancellation.check();
        List<Partition> members = workers
                .map(
                        geometries,
                        geometry -> List.of(
                                refinement.apply(geometry, geometry.compact(count)),
                                refinement.apply(geometry, geometry.connected(count))))
                .stream()
                .flatMap(List::stream)
                .toList();
        return of(common(members), members);
    }

    private Consensus of(Partition partition, List<Partition> members) {
        return new Consensus(
                partition,
                agreement(partition, members),
                geometries.stream()
                        .mapToDouble(geometry -> geometry.cohesion(partition))
                        .average()
                        .orElseThrow());
    }

    /** The groups in the leading singular vectors of the members' indicators. */
    static Partition common(List<Partition> members) {
        Partition central = central(members);
        Eigen leading = Subspace.leading(some -> averagedWithinGroups(some, members), central.indicators(), ITERATIONS);
        return Points.indicatedBy(leading.vectors(), central.count());
    }

    private static Partition central(List<Partition> members) {
        return members.get(Vectors.argMax(members.stream()
                .mapToDouble(member -> agreement(member, members))
                .toArray()));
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
