package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Screener;
import org.trimem.core.partition.Evidence;
import org.trimem.core.partition.Grouping;
import org.trimem.core.partition.Groupings;
import org.trimem.core.partition.Panorama;
import org.trimem.core.partition.Partition;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** Finds a start: groups a sample's rows with no model, then fits the mixture on the columns in which the groups differ. */
final class Seeding {
    /** The dense value of clusters whose rows EM may not move. It is the number of rows that they were fitted on. */
    static final String HELD = "held";

    /** Alternations of choosing columns and EM. They help only where few columns pay. */
    private static final int ROUNDS = 3;

    /** Partitions that agree this well choose the same columns, but for a few at the margin. */
    private static final double SAME = 0.95;

    /** A surplus group is called outliers only if it is at most this share of the next smallest. */
    private static final double SMALL = 2.0 / 3;

    private final MixtureModel model;
    private final Screener screener;
    private final FitTask task;
    private final FitTask larger;
    private final Groupings groupings;

    /** For up to that many clusters. */
    Seeding(MixtureModel model, Screener screener, FitTask whole, int most) {
        this.model = model;
        this.screener = screener;
        larger = whole.on(whole.design().sample(Panorama.ROWS));
        task = whole.on(larger.design().where(i -> i < Groupings.ROWS));
        groupings = Groupings.of(task.design(), most, task.seed());
    }

    /**
     * A start, and the grouping that speaks for it.
     *
     * @param grouping the sample's groups
     * @param start the mixture; empty for one cluster
     */
    record Seed(Grouping grouping, Optional<Parameters> start) {}

    /** The best start with a number of clusters within those ends. */
    Seed seed(int least, int most) {
        Grouping grouping = groupings.best(least, most);
        boolean intricate = groupings.isIntricate() && task.trim() > 0;
        Optional<MixtureFit> surplus = task.componentsFixed() && task.trim() > 0 && !intricate && grouping.count() > 1
                ? surplus(grouping.count())
                : Optional.empty();
        if (surplus.isPresent()) {
            return new Seed(grouping, Optional.of(withoutStrays(surplus.get())));
        }
        boolean counts = task.design().logDepths().length > 0;
        // A thousand rows of sparse counts show only their coarsest groups, however plainly.
        Optional<Seed> informed = grouping.isConvincing() && !counts
                ? Optional.empty()
                : informed(least, most, intricate || (counts && task.trim() > 0));
        if (informed.isPresent()) {
            return informed.get();
        }
        if (grouping.count() == 1) {
            return new Seed(grouping, Optional.empty());
        }
        if (intricate) {
            return new Seed(grouping, Optional.of(held(task, grouping.partition())));
        }
        double[] rowWeights = task.design().weights();
        MixtureFit fit = fit(task, grouping.partition().weights(rowWeights), rowWeights);
        Optional<MixtureFit> elbow = least < most
                        && !grouping.plain()
                        && fit.columns().length > 0
                        && fit.columns().length <= Elbow.MOST_COLUMNS
                ? new Elbow(new Fitter(model, task, rowWeights), groupings, fit, rowWeights)
                        .near(grouping.count(), least, most)
                : Optional.empty();
        return new Seed(
                elbow.map(MixtureFit::partition).map(grouping::settledAs).orElse(grouping),
                Optional.of(elbow.orElse(fit).parameters()));
    }

    /** The groups that show only with the help of many more rows. Few columns would earn their price on the sample alone. */
    private Optional<Seed> informed(int least, int most, boolean hold) {
        double[] rowWeights = larger.design().weights();
        return Panorama.grouping(larger.design(), groupings, least, most)
                .map(grouping -> new Seed(
                        grouping,
                        Optional.of(
                                hold
                                        ? held(larger, grouping.partition())
                                        : fit(larger, grouping.partition().weights(rowWeights), rowWeights)
                                                .parameters())));
    }

    /** On such a table no mixture is true, and EM would trade the groups that the views agree on for likelihood. */
    private Parameters held(FitTask rows, Partition partition) {
        double[] rowWeights = rows.design().weights();
        double[][] weights = partition.weights(rowWeights);
        ColumnChoice choice = new ColumnChoice(rows, weights);
        return new Fitter(model, rows, rowWeights)
                .hold(choice.among(choice.nominees(screener), new int[0]), weights)
                .parameters()
                .withDense(HELD, rowWeights.length);
    }

    /** The mixture without its smallest cluster, whose rows are kept out from then on. */
    private Parameters withoutStrays(MixtureFit surplus) {
        return Strays.storeIn(rest(surplus).parameters(), surplus.parameters());
    }

    private MixtureFit rest(MixtureFit surplus) {
        int[] kept = Vectors.largest(surplus.state().shares(), surplus.weights().length - 1);
        Parameters carried = Strays.storeIn(Parameters.of(SparseVector.ZERO), surplus.parameters());
        return fit(task, Matrices.pick(surplus.weights(), kept), Strays.rowWeights(model, task.design(), carried));
    }

    private MixtureFit fit(FitTask rows, double[][] start, double[] rowWeights) {
        Fitter fitter = new Fitter(model, rows, rowWeights);
        double[][] weights = start;
        for (int round = 1; ; round++) {
            ColumnChoice choice = new ColumnChoice(rows, weights);
            MixtureFit fit = fitter.roughly(fitter.begin(choice.among(choice.nominees(screener), new int[0]), weights));
            if (round == ROUNDS
                    || choice.isFull(fit.columns())
                    || fit.partition().agreement(Partition.of(weights)) > SAME) {
                return fit;
            }
            weights = fit.weights();
        }
    }

    /** A fit with one more cluster, if there plainly is one and it is small enough to be bad rows. */
    private Optional<MixtureFit> surplus(int count) {
        double[] rowWeights = task.design().weights();
        return groupings
                .oneMore(count)
                .or(() -> groupings.withRemote(count))
                .filter(this::hasSmallGroup)
                .map(more -> fit(task, more.weights(rowWeights), rowWeights))
                .filter(fit -> hasSmallGroup(fit.partition()) && standApart(fit));
    }

    private boolean hasSmallGroup(Partition partition) {
        double[] sizes = partition.sizes();
        Arrays.sort(sizes);
        int rows = partition.labels().length;
        return sizes[0] >= Partition.leastSize(rows, sizes.length)
                && sizes[0] < SMALL * sizes[1]
                && sizes[0] <= task.trim() * rows;
    }

    /** A remote group takes up the selected columns, so the gaps among the others are also measured without it. */
    private boolean standApart(MixtureFit fit) {
        if (fit.columns().length == 0) {
            return false;
        }
        Evidence evidence = Evidence.in(task.design().columns(fit.columns()), fit.partition());
        return evidence.isolation() > 2 * Groupings.APART
                ? evidence.gap() > Groupings.DISTINCT || areDistinct(rest(fit))
                : evidence.gap() > Groupings.APART;
    }

    private boolean areDistinct(MixtureFit fit) {
        double[] trust = fit.state().trust();
        int[] good =
                IntStream.range(0, trust.length).filter(i -> 2 * trust[i] > 1).toArray();
        return fit.columns().length > 0
                && Evidence.in(
                                        task.design().subset(good).columns(fit.columns()),
                                        Partition.of(Fitter.ofRows(fit.weights(), good)))
                                .gap()
                        > Groupings.DISTINCT;
    }
}
