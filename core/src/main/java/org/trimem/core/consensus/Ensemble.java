package org.trimem.core.consensus;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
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

    /** Large numbers of clusters are first tried at steps of this share of themselves. Neighbours among them differ little. */
    private static final double STRIDE = 0.2;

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
        int[] coarse = IntStream.concat(
                        IntStream.iterate(first, count -> count < last, count -> count + stride(count)),
                        IntStream.of(last))
                .toArray();
        int[] tried = Vectors.union(coarse, around(peak(coarse), first, last));
        int peak = peak(tried);
        int[] eligible = Arrays.stream(tried).filter(count -> count <= peak).toArray();
        int[] best = stablest(Vectors.union(eligible, around(stablest(eligible, 1)[0], first, peak)), SHORTLIST);
        return IntStream.range(0, best.length)
                .map(p -> best[best.length - 1 - p])
                .toArray();
    }

    private static int stride(int count) {
        return Math.max(1, (int) (STRIDE * count));
    }

    /** The numbers within those ends that the strides to either side of one pass over. */
    private static int[] around(int count, int first, int last) {
        return IntStream.range(count - stride(count) + 1, count + stride(count))
                .filter(near -> near >= first && near <= last)
                .toArray();
    }

    private int peak(int[] counts) {
        return counts[Vectors.argMax(judged(counts, Compact::gain))];
    }

    private int[] stablest(int[] counts, int most) {
        return Arrays.stream(
                        Vectors.largest(judged(counts, own -> own.stability().get()), most))
                .map(p -> counts[p])
                .toArray();
    }

    private double[] judged(int[] counts, ToDoubleFunction<Compact> criterion) {
        return workers
                .map(counts.length, p -> criterion.applyAsDouble(compact.computeIfAbsent(counts[p], this::compact)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Of the geometries' k-means partitions into one number of groups: the sum of their classification gains, and their stability. */
    private record Compact(double gain, Supplier<Double> stability) {}

    private Compact compact(int count) {
        List<Partition> own =
                geometries.stream().map(geometry -> geometry.compact(count)).toList();
        return new Compact(
                IntStream.range(0, own.size())
                        .mapToDouble(g -> geometries.get(g).classificationGain(own.get(g)))
                        .sum(),
                Suppliers.memoize(() -> of(central(own), own).stability()));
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
