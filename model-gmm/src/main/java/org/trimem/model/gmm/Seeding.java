package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** Finds a start: partitions a sketch of the table, then fits clusters on the columns in which the parts differ. */
final class Seeding {
    /** Enough rows to find any cluster that holds a few percent of them. */
    private static final int SAMPLE = 2000;
    /** Real expression tables have many local optima, and a few dozen runs often miss the best. */
    private static final int RUNS = 180;
    /** A group that stands clear of the others is quickly found. */
    private static final int EASY_RUNS = 40;
    /** Alternations of choosing columns and EM. */
    private static final int ROUNDS = 3;
    /** A gain in log-likelihood, for each row, that is enough for a start. */
    private static final double ROUGH = 1e-4;
    /** Columns beyond a few thousand drown the principal components of a dozen; this many do not. */
    private static final int SHORTLIST = 1000;

    /** Groups this many standard deviations apart have an empty gap between them. */
    private static final double APART = 6;

    /** Two halves of one group lie closer than this: 2.7 standard deviations if it is normal, and 3.5 if it is flat. */
    private static final double DISTINCT = 4;
    /** A surplus group is called outliers only if it is at most this share of the next smallest. */
    private static final double SMALL = 2.0 / 3;
    /** The share of the rows that seeds a surplus group: midway, in ratio, between the least cluster and the default trim. */
    private static final double SEED_SHARE = 0.1;

    private final Task task;
    private final Design design;
    private final Random random;
    private final int count;
    private final TrimmedEm.Rules rules;
    private final Splits splits;

    /** The sketch in which the clusters were found. */
    private Sketch sketch;

    /** For that many clusters. Symmetric ones have equal weights and no factors. */
    Seeding(Task task, int count, boolean symmetric) {
        this.task = task;
        this.count = count;
        random = new Random(task.seed());
        design = task.design().subset(Samples.rows(task.design().rows(), SAMPLE, random));
        rules = new TrimmedEm.Rules(symmetric ? 0 : TrimmedEm.MOST_FACTORS, symmetric, new BitSet(), ROUGH);
        splits = new Splits(design);
        BitSet all = new BitSet();
        all.set(0, design.columns());
        sketch = sketchOf(all);
    }

    private Sketch sketchOf(BitSet columns) {
        return Sketch.of(design, columns, ColumnChoice.CLIP, count + 1 + Partitioning.EXTRA, random);
    }

    private record Seed(TrimmedEm.Fit fit, int mostFactors, Evidence evidence) {}

    /** The start, with what its refits must carry along. */
    Parameters start() {
        Seed seed = seed();
        Optional<Seed> surplus = task.componentsFixed() && task.trim() > 0 ? surplus(seed) : Optional.empty();
        Parameters carried = Parameters.of(SparseVector.ZERO);
        if (surplus.isPresent()) {
            Clusters all = surplus.get().fit().clusters().byWeight();
            carried = Strays.storeIn(carried, all);
            BitSet barred = Strays.rows(design, carried);
            TrimmedEm.Rules barring = new TrimmedEm.Rules(rules.mostFactors(), rules.equalWeights(), barred, ROUGH);
            Clusters kept = new Clusters(
                    all.columns(),
                    Arrays.copyOf(all.means(), count),
                    Arrays.copyOf(all.weights(), count),
                    all.covariance(),
                    all.calibration());
            seed = settle(new TrimmedEm(task, design, barring).partition(kept), barring);
        }
        return seed.fit().clusters().toParameters(carried.withDense(ClusterRefit.MOST_FACTORS, seed.mostFactors()));
    }

    /**
     * Reads the correlations among all the columns first. If they show no clusters, it reads those among the columns that
     * look most like a mixture, and last the very best of these alone.
     */
    private Seed seed() {
        Seed first = settle(new Partitioning(sketch, count, design.rows(), random).best(RUNS, false), rules);
        if (first.evidence().gain() >= -Math.log(design.columns())) {
            return first;
        }
        if (design.columns() > 2 * SHORTLIST) {
            BitSet shortlist = new BitSet();
            Arrays.stream(splits.byShape(SHORTLIST)).forEach(shortlist::set);
            Sketch shorter = sketchOf(shortlist);
            Seed second = settle(new Partitioning(shorter, count, design.rows(), random).best(RUNS, false), rules);
            if (second.evidence().gain() > 0) {
                sketch = shorter;
                return second;
            }
        }
        Sketch narrow = Sketch.of(
                design.columns(splits.byCut(count + Evidence.EXTRA)), Splits.CLIP, count + Partitioning.EXTRA, random);
        Seed last = settle(new Partitioning(narrow, count, design.rows(), random).best(EASY_RUNS, true), rules);
        return last.evidence().gain() > 0 ? last : first;
    }

    /** A fit with one more cluster, if there plainly is one and it is small enough to be bad rows. */
    private Optional<Seed> surplus(Seed seed) {
        TrimmedEm.Rules free = new TrimmedEm.Rules(rules.mostFactors(), false, new BitSet(), ROUGH);
        Seed fresh = settle(new Partitioning(sketch, count + 1, design.rows(), random).best(EASY_RUNS, false), free);
        Seed grown = settle(withWorstRowsApart(seed.fit()), free);
        return Optional.of(grown.evidence().gain() > fresh.evidence().gain() ? grown : fresh)
                .filter(more -> {
                    double[] sizes = more.fit().partition().sizes();
                    Arrays.sort(sizes);
                    return more.evidence().gain() > seed.evidence().gain()
                            && standApart(more.evidence())
                            && sizes[0] >= ClusterRefit.FEW
                            && sizes[0] < SMALL * sizes[1]
                            && sizes[0] <= task.trim() * design.rows();
                });
    }

    /** A remote group takes up the selected columns, so the gaps among the others then look narrower than they are. */
    private static boolean standApart(Evidence evidence) {
        return evidence.gap() > (evidence.isolation() > 2 * APART ? DISTINCT : APART);
    }

    private Partition withWorstRowsApart(TrimmedEm.Fit fit) {
        Partition partition = fit.partition();
        int[] labels =
                IntStream.range(0, partition.rows()).map(partition::label).toArray();
        double[] scores = IntStream.range(0, labels.length)
                .mapToDouble(i -> partition.trusted().get(i) ? fit.scores()[i] : Double.NEGATIVE_INFINITY)
                .toArray();
        Arrays.stream(Vectors.largest(scores, (int) (SEED_SHARE * labels.length)))
                .forEach(i -> labels[i] = count);
        return new Partition(Partition.ofLabels(labels, count + 1).probabilities(), partition.trusted());
    }

    /** Factors can swallow the clusters and leave the means to fit a skewed tail. Then a diagonal covariance stays nearer the start. */
    private Seed settle(Partition start, TrimmedEm.Rules held) {
        TrimmedEm.Fit fit = alternate(start, held);
        int mostFactors = held.mostFactors();
        long moved = start.moved(fit.partition());
        if (moved > 0 && fit.clusters().covariance().rank() > 0) {
            TrimmedEm.Fit diagonal = alternate(start, held.diagonal());
            if (start.moved(diagonal.partition()) < moved) {
                fit = diagonal;
                mostFactors = 0;
            }
        }
        return new Seed(fit, mostFactors, Evidence.of(task, design, fit));
    }

    private TrimmedEm.Fit alternate(Partition start, TrimmedEm.Rules held) {
        TrimmedEm em = new TrimmedEm(task, design, held);
        TrimmedEm.Fit fit = em.run(ColumnChoice.of(task, design, start), start);
        for (int round = 1; round < ROUNDS; round++) {
            int[] columns = ColumnChoice.of(task, design, fit.partition());
            if (Arrays.equals(columns, fit.clusters().columns())) {
                break;
            }
            fit = em.run(columns, fit.partition());
        }
        return fit;
    }
}
