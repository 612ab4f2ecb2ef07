package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.core.em.Expectation;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.RepeatedRows;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** Proposes clusters for a table's rows, with no model of its columns and no chance. For one thread. */
public final class ConsensusClustering {
    /** How far the embeddings' axes are brought to one length. Each degree has a consensus of its own. */
    public enum Whitening {
        /** Weak directions get a say, and noise does not lead. */
        HALF(0.5),
        /** Clusters show behind stronger directions, as a species does behind an animal's size. */
        FULL(0);

        private final double power;

        Whitening(double power) {
            this.power = power;
        }
    }

    /** What a number of clusters must pass before its stability counts. */
    public enum Admission {
        /** It has a higher classification likelihood than one fewer, and than half as many. The slices of a cluster can be stable, but fail this. */
        CLASSIFIES_BETTER
    }
    /** The rows that are partitioned. The cost is the square of this, and a cluster of 1% has ten. */
    private static final int ROWS = 1000;

    /** Ten times as many rows show directions that are a third as strong. */
    private static final int MORE_ROWS = 10 * ROWS;

    /** A number of clusters is weighed unasked only if they could have this many rows each. */
    private static final int ROWS_PER_CLUSTER = 6;

    private final int[] order;
    private final int sampled;
    private final Workers workers;
    private final Map<Integer, Expectation<StudentMixture>> mixtures = new HashMap<>();
    private final double evidence;

    /** Whether clusters may be taken as elliptical in the embeddings. Lumps of equal rows are not, and only the model suits them. */
    private final boolean elliptical;

    private final boolean wide;
    private final boolean testsCounts;
    private final Optional<Embedding> leading;
    private final List<Ensemble> ensembles;

    /** Embeds a sample of the rows that pass a test. The embeddings that show clusters vote, or all if none does. */
    public ConsensusClustering(TableDesign design, IntPredicate among, Repertoire repertoire) {
        workers = design.workers();
        testsCounts = repertoire.has(Admission.CLASSIFIES_BETTER);
        order = inCanonicalOrder(design, among);
        sampled = Math.min(ROWS, order.length);
        TableDesign larger = design.subset(order);
        Sample sample = Sample.of(larger.where(i -> i < sampled));
        elliptical = !sample.isLumpy();
        wide = sample.isWide();
        List<Embedding> embeddings = new Embeddings(larger, sample).of(repertoire.of(Embeddings.Way.class));
        List<Whitening> degrees = repertoire.of(Whitening.class);
        List<Voter> all = workers.map(embeddings, embedding -> Voter.of(embedding, degrees, sampled));
        evidence = all.stream().mapToDouble(Voter::evidence).max().orElse(0);
        List<Voter> voters = all.stream()
                .filter(voter -> voter.evidence() > 1 || evidence <= 1)
                .toList();
        leading = voters.stream().map(Voter::embedding).findFirst();
        ensembles = IntStream.range(0, voters.isEmpty() ? 0 : degrees.size())
                .mapToObj(degree -> new Ensemble(
                        voters.stream()
                                .map(voter -> voter.geometries().get(degree))
                                .toList(),
                        elliptical ? Geometry::refined : (geometry, partition) -> partition,
                        workers))
                .toList();
    }

    private record Voter(Embedding embedding, List<Geometry> geometries, double evidence) {
        static Voter of(Embedding embedding, List<Whitening> degrees, int rows) {
            List<Geometry> geometries = degrees.stream()
                    .map(degree -> new Geometry(embedding.points(rows, degree.power)))
                    .toList();
            return new Voter(embedding, geometries, Clusterability.of(embedding, geometries));
        }
    }

    /**
     * The sample's rows go by their lengths, which neither the rows' order nor the columns' units change. Copies are left out,
     * or each row with its own would be a cluster, and weights would be evidence.
     */
    private static int[] inCanonicalOrder(TableDesign design, IntPredicate among) {
        int[] originals = RepeatedRows.originals(design);
        int[] order = design.sampledRows(i -> originals[i] == i && among.test(i), MORE_ROWS);
        int[] first = Arrays.copyOf(order, Math.min(ROWS, order.length));
        int[] byLength = Vectors.ranking(design.subset(first).lengths());
        IntStream.range(0, first.length).forEach(p -> order[p] = first[byLength[p]]);
        return order;
    }

    /** The number of rows that are partitioned. */
    public int rows() {
        return sampled;
    }

    /** The {@linkplain Clusterability evidence} for more than one cluster, which there is if this is over 1. */
    public double evidence() {
        return evidence;
    }

    /**
     * The criterion of the numbers of clusters, from 2, that deserve it within those ends. It has none if the rows are too few or
     * all alike. The {@link Admission} is dear, so a number is put to it only when it leads; one that fails gives its place to the next lower.
     */
    public Stabilities stabilities(int least, int most) {
        int first = Math.max(2, least);
        int last = Math.max(least, Math.min(most, Math.max(2, sampled / ROWS_PER_CLUSTER)));
        Stabilities weighed = weigh(ensemble ->
                last < first ? new int[0] : first == last ? new int[] {first} : ensemble.shortlist(first, last));

        Set<Integer> refused = new HashSet<>();
        while (!weighed.isEmpty() && weighed.best() > first && !classifiesBetter(weighed.best())) {
            refused.add(weighed.best());
            weighed = stabilitiesOf(IntStream.concat(
                            weighed.byCount().keySet().stream().mapToInt(count -> count),
                            IntStream.of(weighed.best() - 1))
                    .filter(count -> !refused.contains(count))
                    .toArray());
        }
        return weighed;
    }

    /** Whether the rows show that many clusters, of which there are at least two. */
    public boolean admits(int count) {
        return evidence > 1 && 2 * count <= sampled && (count == 2 || classifiesBetter(count));
    }

    private boolean classifiesBetter(int count) {
        return !testsCounts
                || IntStream.of(count - 1, Math.max(2, count / 2))
                        .allMatch(fewer -> completed(mixture(count)) > completed(mixture(fewer)));
    }
    /** The classification likelihood (Biernacki and Govaert, 1997): the likelihood less the entropy of the rows' memberships. */
    private static double completed(Expectation<StudentMixture> fit) {
        return fit.objective()
                + Arrays.stream(Matrices.flatten(fit.weights()))
                        .filter(share -> share > 0)
                        .map(share -> share * Math.log(share))
                        .sum();
    }

    /** The criterion of just those numbers. */
    public Stabilities stabilitiesOf(int... counts) {
        return weigh(ensemble -> counts);
    }

    private Stabilities weigh(Function<Ensemble, int[]> counts) {
        return Stabilities.of(ensembles.stream()
                .flatMap(ensemble -> Arrays.stream(counts.apply(ensemble)).mapToObj(ensemble::consensus))
                .toList());
    }

    /**
     * The starts of that many clusters: one cluster, or a number that has a criterion. Where no mixture can settle them here, each
     * consensus and each partition of the leading embedding is one.
     */
    public List<Proposal> propose(int count) {
        if (count == 1) {
            return List.of(proposal(new double[][] {Vectors.filled(order.length, 1)}));
        }
        if (wide && elliptical && evidence <= 1) {
            return List.of(proposal(SpectralStart.of(leading.orElseThrow(), sampled, count)));
        }
        return elliptical
                ? List.of(proposal(mixture(count).weights()))
                : ensembles.stream()
                        .flatMap(ensemble -> ensemble.starts(count))
                        .map(start -> proposal(start.indicators()))
                        .toList();
    }

    private Proposal proposal(double[][] memberships) {
        return new Proposal(Arrays.copyOf(order, memberships[0].length), memberships, elliptical);
    }

    /** From each consensus, a mixture on all the leading embedding's components settles the rows in doubt; the likelier one stands. */
    private Expectation<StudentMixture> mixture(int count) {
        return mixtures.computeIfAbsent(count, unknown -> {
            double[][] axes = leading.orElseThrow().components().axes(Embedding.depth(sampled), 0);
            List<Partition> starts = ensembles.stream()
                    .map(ensemble -> ensemble.consensus(count).partition())
                    .toList();
            return Collections.max(
                    workers.map(starts, start -> StudentMixture.from(axes, start)),
                    Comparator.comparingDouble(Expectation::objective));
        });
    }
}
