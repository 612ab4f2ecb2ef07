package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.consensus.ConsensusClustering;
import org.trimem.core.consensus.Partition;
import org.trimem.core.consensus.Proposal;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Prior;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/**
 * A tight group of outliers, beyond the number of clusters that the user fixed. Likelihood would rather model it, and merge two
 * true clusters. It may differ from them in columns that are not selected, so the mixture that found it is saved too.
 *
 * @param mixture the clusters and, last, that group
 */
record CompactOutliers(Parameters mixture) {
    private static final String PREFIX = "strays.";
    private static final String COLUMNS = PREFIX + "columns";
    /** The mixture's columns. A model's own dense value may take the name above, and then lacks the categorical ones. */
    private static final String SUPPORT = PREFIX + "support";

    private static final String CENTRES = PREFIX + "means";

    /** The group is at most this share of the smallest cluster. One as large cannot be told from a cluster. */
    private static final double SMALL = 2.0 / 3;

    /**
     * One cluster more than that many, if the table shows more, the smallest is small, and the other rows have that many
     * by themselves. Otherwise a small class is a class.
     */
    static Optional<Proposal> propose(
            ConsensusClustering consensus, int count, TableDesign design, double trim, Repertoire repertoire) {
        if (consensus.evidence() <= 1 || consensus.rows() < 2 * (count + 1)) {
            return Optional.empty();
        }
        Proposal more = consensus.propose(count + 1).get(0);
        BitSet seen = new BitSet();
        Arrays.stream(more.rows()).forEach(seen::set);
        return smallest(more, trim).flatMap(group -> {
            ConsensusClustering rest = new ConsensusClustering(
                    design, row -> seen.get(row) && Arrays.binarySearch(group, row) < 0, repertoire);
            return rest.admits(count) && rest.stabilitiesOf(count).areAgreed()
                    ? Optional.of(rest.propose(count).get(0).with(group))
                    : Optional.empty();
        });
    }

    /** Whether most of those rows are outliers to those clusters, and so no mere part of one. */
    static boolean liesApart(int[] rows, Components mixture, int[] clusters, double trim) {
        double[] nearest = Arrays.stream(clusters)
                .mapToObj(k -> Vectors.pick(mixture.distances(k), rows))
                .reduce((a, b) -> IntStream.range(0, rows.length)
                        .mapToDouble(i -> Math.min(a[i], b[i]))
                        .toArray())
                .orElseThrow();
        return Contamination.areOutliers(nearest, trim);
    }

    /** The rows of the smallest cluster, rising, if it is small and within the trim. */
    private static Optional<int[]> smallest(Proposal proposal, double trim) {
        double[] shares = Prior.suiting(proposal.memberships()).shares();
        int[] order = Vectors.ranking(shares);
        int smallest = order[order.length - 1];
        int[] labels = Partition.of(proposal.memberships()).labels();
        return shares[smallest] > Math.min(trim, SMALL * shares[order[order.length - 2]])
                ? Optional.empty()
                : Optional.of(IntStream.range(0, labels.length)
                        .filter(p -> labels[p] == smallest)
                        .map(p -> proposal.rows()[p])
                        .sorted()
                        .toArray());
    }

    /** The group that is saved beside those parameters, if one is. */
    static Optional<CompactOutliers> in(Parameters at) {
        int[] columns = Arrays.stream(at.dense(at.denseNames().contains(SUPPORT) ? SUPPORT : COLUMNS))
                .mapToInt(j -> (int) j)
                .toArray();
        if (columns.length == 0) {
            return Optional.empty();
        }
        Parameters mixture = Parameters.of(Arrays.stream(Matrices.unflatten(at.dense(CENTRES), columns.length))
                .map(centre -> SparseVector.of(columns, centre))
                .toList());
        for (String name : at.denseNames()) {
            if (name.startsWith(PREFIX)) {
                mixture = mixture.withDense(name.substring(PREFIX.length()), at.dense(name));
            }
        }
        return Optional.of(new CompactOutliers(mixture));
    }

    /** The parameters with this group beside them. */
    Parameters storeIn(Parameters parameters) {
        int[] columns = mixture.support();
        double[] support = Arrays.stream(columns).asDoubleStream().toArray();
        Parameters stored = parameters.withDense(COLUMNS, support);
        for (String name : mixture.denseNames()) {
            stored = stored.withDense(PREFIX + name, mixture.dense(name));
        }
        return stored.withDense(SUPPORT, support)
                .withDense(
                        CENTRES,
                        mixture.vectors().stream()
                                .flatMapToDouble(
                                        centre -> Arrays.stream(columns).mapToDouble(centre::get))
                                .toArray());
    }

    /** The logarithm of each row's probability of not being in the group. */
    double[] logOutside(MixtureModel model, Design design) {
        Posteriors posteriors = DensityLikelihood.posteriors(model, design, mixture);
        int clusters = posteriors.probabilities().length - 1;
        return IntStream.range(0, design.rows())
                .mapToDouble(i -> Math.log(
                        Math.min(1, Vectors.sum(Arrays.copyOf(posteriors.ofRow(i), clusters)) + Double.MIN_NORMAL)))
                .toArray();
    }

    /** The rows that are more likely outside the group than in it. */
    TableDesign without(MixtureModel model, TableDesign design) {
        double[] logs = logOutside(model, design);
        return design.where(i -> logs[i] >= Math.log(0.5));
    }
}
