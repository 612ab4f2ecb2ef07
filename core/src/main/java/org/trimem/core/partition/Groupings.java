package org.trimem.core.partition;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** Finds the groups of a sample's rows, and their number. For one thread. */
public final class Groupings {
    /** The rows that the views see. Their cost is the square of this, and a cluster of 1% has ten. */
    public static final int ROWS = 1000;

    /** Groups this many standard deviations apart have an empty gap between them. */
    public static final double APART = 6;

    /** Two halves of one group lie closer than this: 2.7 standard deviations if it is normal, and 3.5 if it is flat. */
    public static final double DISTINCT = 4;

    /** How many numbers of groups get a full consensus. The best is nearly always among the first three. */
    private static final int SHORTLIST = 4;

    /** A number of groups is weighed unasked only if they could have this many rows each. */
    private static final int ROWS_PER_GROUP = 6;

    /** Small groups add little to the support, so up to this many more are tried for standing apart. */
    static final int OVERLOOKED = 4;

    /** The rows that a group needs to be added against the views' choice. Any heavy tail has a far handful. */
    public static final int CONVINCING_ROWS = 10;

    /** In prices: the evidence that one Gaussian seldom gives, however its rows are split. */
    private static final double REAL = 0.8;

    /** Views that split one cloud at random agree with their consensus by less than this. */
    private static final double ANY_AGREEMENT = 0.3;

    /** Partitions that agree this well differ only at the borders. */
    static final double POLISHED = 0.75;

    /** In prices: with this much evidence for the consensus on a narrow table, nothing else is sought. */
    private static final double SURE = 1.5;

    /** Hidden groups replace the consensus if they have this many times its evidence, and as many prices. */
    private static final double DECISIVE = 2;

    private final Pool pool;
    private final Views views;
    private final Sketch whole;
    private final Ensemble ensemble;
    private final long seed;
    private final boolean counts;
    private final Workers workers;

    /** How many numbers of groups get a full consensus. */
    private final int shortlisted;

    /** Of at most {@link #ROWS} rows in standard units, for up to that many groups. */
    public static Groupings of(TableDesign sample, int most, long seed) {
        double[] logDepths = sample.logDepths();
        // Shallow rows have more zeros, which no scaling undoes, so counts with no groups would still differ by depth.
        Pool pool = logDepths.length > 0 ? Pool.of(sample).without(logDepths) : Pool.of(sample);
        Views views = Views.of(pool, Math.min(most, pool.rows() / 20), sample.workers());
        return new Groupings(pool, views, logDepths.length > 0, seed, sample.workers(), SHORTLIST);
    }

    private Groupings(Pool pool, Views views, boolean counts, long seed, Workers workers, int shortlisted) {
        this.pool = pool;
        this.views = views;
        this.counts = counts;
        this.seed = seed;
        this.workers = workers;
        this.shortlisted = shortlisted;
        whole = views.sketches().get(0);
        ensemble = new Ensemble(views.geometries(), workers);
    }

    /** The groupings of the same rows in one other sketch. Its two hierarchies rank numbers poorly, so all are weighed. */
    Groupings in(Sketch other) {
        return new Groupings(pool, Views.of(other, workers), counts, seed, workers, Integer.MAX_VALUE);
    }

    /** The sketch of all the columns. */
    Sketch whole() {
        return whole;
    }

    /** The best grouping into a number of groups within those ends. */
    public Grouping best(int least, int most) {
        int first = Math.max(2, least);
        int last = Math.max(least, Math.min(most, pool.rows() / ROWS_PER_GROUP));
        Optional<Grouping> agreed =
                views.geometries().isEmpty() || last < first ? Optional.empty() : Optional.of(agreed(first, last));
        Optional<Grouping> real = agreed.filter(grouping ->
                grouping.strength() >= REAL && grouping.agreement() >= ANY_AGREEMENT && isMoreThanSkew(grouping));
        double plain = agreed.map(
                        grouping -> Evidence.in(whole, grouping.partition()).strength())
                .orElse(0.0);
        if (real.isPresent() && (plain >= SURE || pool.columns().length >= Pool.WIDE)) {
            return real.get();
        }
        Pursuit pursuit = new Pursuit(first, last, seed);
        Optional<Grouping> hidden = pursuit.in(whole);
        double bar = real.isPresent() ? DECISIVE * Math.max(1, plain) : SURE;
        return hidden.filter(grouping -> grouping.strength() >= bar && isMoreThanSkew(grouping))
                .or(() -> real)
                // The zeros of any one column of counts stand apart from its other cells.
                .or(() -> counts ? Optional.empty() : pursuit.inOddColumns(pool))
                .orElseGet(() -> least > 1
                        ? agreed.or(() -> hidden).orElseGet(() -> none(least, agreed))
                        : none(1, agreed.filter(this::isMoreThanSkew)));
    }

    /** Whether the table is wide and varies in many directions, as real ones do, beside those between its groups. */
    public boolean isIntricate() {
        return Views.isIntricate(pool, whole);
    }

    /** The consensus on that many groups, if the table has views to give one. */
    public Optional<Partition> consensus(int count) {
        return views.geometries().isEmpty() || pool.rows() < ROWS_PER_GROUP * count
                ? Optional.empty()
                : Optional.of(ensemble.consensus(count).partition()).filter(this::hasNoCopies);
    }

    /** The consensus on one more group, if the views agree on it well, and support that number better than both its neighbours. */
    public Optional<Partition> oneMore(int count) {
        return consensus(count + 1).filter(more -> {
            Ensemble.Consensus finer = ensemble.consensus(count + 1);
            return finer.agreement() > POLISHED
                    && finer.support() >= ensemble.consensus(count).support()
                    && finer.support() > ensemble.promise(count + 2)
                    && isFinal(more);
        });
    }

    /**
     * The consensus on one more group, if its smallest lies twice as far out as a gap needs. It may well split further: a
     * fault that shifts rows of every cluster keeps their differences.
     */
    public Optional<Partition> withRemote(int count) {
        return consensus(count + 1).filter(more -> Evidence.in(whole, more).isolation() > 2 * APART);
    }

    /** Whether one group more fails to earn its price. Real classes have subclasses, and a table of them seldom passes. */
    private boolean isFinal(Partition partition) {
        int dimensions = partition.count() + Evidence.EXTRA;
        Partition finer = sharpened(ensemble.compact(partition.count() + 1));
        return views.sketches().stream()
                .allMatch(sketch -> Evidence.in(sketch, dimensions, finer).completed()
                        < Evidence.in(sketch, dimensions, sharpened(partition)).completed());
    }

    private boolean isMoreThanSkew(Grouping grouping) {
        return views.related() || Valley.parts(whole, grouping.partition());
    }

    /** The number with the most support, unless a few more groups all stand apart and leave nothing to split. */
    private Grouping agreed(int first, int last) {
        int[] shortlist = last - first < shortlisted
                ? IntStream.rangeClosed(0, last - first).toArray()
                : Vectors.largest(ensemble.promises(first, last), shortlisted);
        NavigableMap<Integer, Double> supports = new TreeMap<>();
        for (int p = shortlist.length - 1; p >= 0; p--) {
            supports.put(
                    first + shortlist[p],
                    ensemble.consensus(first + shortlist[p]).support());
        }
        int count = Collections.max(supports.keySet(), Comparator.comparing(supports::get));
        Ensemble.Consensus consensus = ensemble.consensus(count);
        Partition partition = sharpened(consensus.partition());

        Grouping supported = new Grouping(partition, consensus.agreement(), strength(partition), supports, false);
        return first == last
                ? supported
                : standingApart(partition, last).map(supported::settledAs).orElse(supported);
    }

    private Optional<Partition> standingApart(Partition start, int last) {
        Partition current = start;
        for (int more = 0;
                more <= OVERLOOKED && current.count() <= last && gap(current) > (DISTINCT + APART) / 2;
                more++) {
            Partition finer = sharpened(ensemble.compact(current.count() + 1));
            if (gap(finer) < DISTINCT) {
                return Optional.of(current);
            }
            if (!hasNoCopies(finer) || finer.smallest() < CONVINCING_ROWS) {
                // Real classes split on and on, so those of an intricate table are left as the views have them.
                return Optional.of(current).filter(found -> !isIntricate());
            }
            current = finer;
        }
        return Optional.empty();
    }

    private double gap(Partition partition) {
        return views.sketches().stream()
                .mapToDouble(sketch -> Evidence.in(sketch, partition).gap())
                .max()
                .orElseThrow();
    }

    /** One covariance settles the rows at the borders well. If it moves many more, it does not suit the groups. */
    private Partition sharpened(Partition partition) {
        Partition sharpened = Discriminant.sharpened(whole.axes(partition.count() + Evidence.EXTRA, 0), partition);
        return sharpened.agreement(partition) > POLISHED ? sharpened : partition;
    }

    /** A group of copies, such as a code for "no reading", has no spread and is no cluster. */
    private boolean hasNoCopies(Partition partition) {
        double[] scores = whole.scores()[0];
        int[] labels = partition.labels();
        return IntStream.range(0, partition.count())
                .mapToObj(k -> IntStream.range(0, labels.length)
                        .filter(i -> labels[i] == k)
                        .mapToDouble(i -> scores[i])
                        .summaryStatistics())
                .allMatch(group -> group.getMax() - group.getMin() > 1e-6);
    }

    /** The best evidence in any sketch: in just the dimensions that the groups span, or with room for others. */
    private double strength(Partition partition) {
        return views.sketches().stream()
                .flatMap(sketch -> Stream.of(
                        Evidence.in(sketch, partition.count() - 1, partition), Evidence.in(sketch, partition)))
                .mapToDouble(Evidence::strength)
                .max()
                .orElseThrow();
    }

    /** That many groups with nothing to tell them apart, and what spoke for others. */
    private Grouping none(int count, Optional<Grouping> other) {
        int[] labels = IntStream.range(0, pool.rows()).map(i -> i % count).toArray();
        return new Grouping(
                new Partition(labels, count),
                1,
                other.map(Grouping::strength).orElse(0.0),
                other.map(Grouping::supports).orElseGet(TreeMap::new),
                false);
    }
}
