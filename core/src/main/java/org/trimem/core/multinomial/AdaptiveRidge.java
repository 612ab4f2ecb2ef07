package org.trimem.core.multinomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.leastsquares.Ridge;
import org.trimem.core.logit.LogitCurvature;
import org.trimem.core.logit.LogitRows;
import org.trimem.core.logit.Logits;
import org.trimem.core.pool.Pool;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.select.Ebic;
import org.trimem.numerics.Vectors;

/**
 * A path from a dense multinomial logit to a sparse one, by the adaptive ridge (Frommlet and Nuel, 2016). Each stage is one of Newton's
 * steps under a normal prior. A column's variance follows the length of its last coefficients, over all classes together, and held-out
 * rows choose the scale. Every fold takes its own steps.
 */
final class AdaptiveRidge {
    /** The power of that length, with the most stages at it: 0 is ridge regression, 1 tends to the group lasso, and 2 to a subset. */
    private record Leg(int power, int stages) {}

    private static final List<Leg> LEGS = List.of(new Leg(0, 5), new Leg(1, 4), new Leg(2, 8));

    /** A stage that drops no column, and gains less than this in the deviance for each row, ends its leg. */
    private static final double SETTLED = 0.005;

    /** The factor between one scale of the prior and the next. */
    private static final double SCALE_STEP = 2.5;

    /** Scales are tried until this many in a row do worse than an earlier one. */
    private static final int PATIENCE = 2;

    /** A column is dropped once its prior variance, times the number of rows, is under this: the rows then hardly move it. */
    private static final double FADED = 0.02;

    /** A denser stage was tuned further on the held-out rows, and must beat a sparser one as if by so many values. */
    private static final int TUNED = 2;

    private final FitTask task;
    private final Pool pool;
    private final Labels labels;
    private final double widest;
    private final double[] rowWeights;
    private final int whole;
    private final int[] kept;

    /**
     * One stage.
     *
     * @param fits that of each fold and, last, of all the rows, on the pool's columns
     * @param variances the prior variances of the last
     * @param heldOut each row's log-probabilities, from the fit that did not see it
     * @param verdict what those say of the labels
     * @param shrunk whether its prior is meant to shrink, and not only to select
     */
    record Stage(List<Logits> fits, double[] variances, double[][] heldOut, WrongLabels verdict, boolean shrunk) {
        Logits fit() {
            return fits.get(fits.size() - 1);
        }

        int[] support() {
            return IntStream.range(0, variances.length)
                    .filter(p -> variances[p] > 0)
                    .toArray();
        }

        double criterion() {
            return verdict.criterion();
        }
    }

    /** On that pool, with no prior variance over {@code widest}. */
    AdaptiveRidge(FitTask task, Pool pool, double widest) {
        this.task = task;
        this.pool = pool;
        this.widest = widest;
        labels = Labels.of(task.design());
        rowWeights = task.design().weights();
        whole = pool.folds().count();
        kept = Arrays.stream(task.design().kept()).map(pool::position).toArray();
    }

    /** The stage with no column. */
    Stage flat() {
        return judged(
                IntStream.rangeClosed(0, whole)
                        .mapToObj(
                                fold -> Logits.flat(labels.shares(pool.folds().without(fold, rowWeights)), pool.size()))
                        .toList(),
                new double[pool.size()],
                heldOutRows(Vectors.filled(rowWeights.length, 1)),
                false);
    }

    /** The stages after that one, which is on the first of the pool's columns. */
    List<Stage> from(Stage first) {
        int[] own = IntStream.range(0, first.variances().length).toArray();
        Stage last = new Stage(
                first.fits().stream().map(fit -> fit.spread(own, pool.size())).toList(),
                new double[pool.size()],
                first.heldOut(),
                first.verdict(),
                false);
        List<Stage> path = new ArrayList<>();
        for (Leg leg : LEGS) {
            boolean settled = false;
            for (int step = 0; step < leg.stages() && !settled; step++) {
                Stage next = next(last, leg);
                settled = Math.abs(last.criterion() - next.criterion()) < SETTLED * rowWeights.length
                        && next.support().length == last.support().length
                        && step > 0;
                path.add(next);
                last = next;
            }
        }
        return path;
    }

    /** The last of some stages that the best does not beat by its tuning. */
    Stage choose(List<Stage> path) {
        double limit = path.stream().mapToDouble(Stage::criterion).min().orElseThrow()
                + Ebic.ofValues(TUNED, Vectors.sum(rowWeights));
        Stage best = Collections.min(path, Comparator.comparingDouble(Stage::criterion));
        return path.stream()
                .filter(stage -> !stage.shrunk() && stage.criterion() <= limit)
                .reduce((earlier, later) -> later)
                .orElse(best);
    }

    private Stage next(Stage last, Leg leg) {
        LogitRows all = new LogitRows(
                pool.x().columns(),
                labels.counts(last.verdict().weights()),
                SavedClasses.attenuations(last.fit(), pool.x()));
        List<Step> steps = task.design()
                .workers()
                .map(whole + 1, fold -> new Step(all, fold, last.fits().get(fold), leg));
        List<LogitRows> heldOut = heldOutRows(all.attenuations());
        double largest = Arrays.stream(steps.get(whole).shares)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Stage best = null;
        double scale = 1 / Vectors.sum(rowWeights);
        for (int idle = 0; best == null || (idle < PATIENCE && scale * largest <= widest); scale *= SCALE_STEP) {
            Cancellation.check();
            double tried = scale;
            Stage stage = judged(
                    task.design()
                            .workers()
                            .map(whole + 1, fold -> steps.get(fold).at(tried)),
                    steps.get(whole).variances(tried),
                    heldOut,
                    leg.power() < 2);
            idle = best == null || stage.criterion() < best.criterion() + 1 ? 0 : idle + 1;
            best = best == null || stage.criterion() < best.criterion() ? stage : best;
        }
        return best;
    }

    private List<LogitRows> heldOutRows(double[] attenuations) {
        LogitRows all = new LogitRows(pool.x().columns(), labels.counts(rowWeights), attenuations);
        int[] columns = IntStream.range(0, pool.size()).toArray();
        return IntStream.range(0, whole)
                .mapToObj(fold -> all.picked(pool.folds().rows(fold), columns))
                .toList();
    }

    private Stage judged(List<Logits> fits, double[] variances, List<LogitRows> heldOutRows, boolean shrunk) {
        double[][] heldOut = new double[labels.count()][rowWeights.length];
        for (int fold = 0; fold < whole; fold++) {
            int[] rows = pool.folds().rows(fold);
            double[][] logs = heldOutRows.get(fold).logProbabilities(fits.get(fold));
            for (int c = 0; c < logs.length; c++) {
                Vectors.addScaled(heldOut[c], 1, Vectors.spread(logs[c], rows, rowWeights.length));
            }
        }
        return new Stage(
                fits,
                variances,
                heldOut,
                WrongLabels.of(labels.own(heldOut), labels.count(), rowWeights, task.trim()),
                shrunk);
    }

    /** One fold's step, at any scale of the prior. */
    private final class Step {
        private final int[] columns;

        /** Their shares of the prior variance; infinite for a kept one. */
        private final double[] shares;

        private final LogitRows training;
        private final Logits start;
        private final Ridge ridge;

        Step(LogitRows all, int fold, Logits from, Leg leg) {
            double[] squares = from.squares();
            double[] factors = Vectors.times(pool.inverseSpreads(), pool.inverseSpreads());
            double[] sizes = IntStream.range(0, squares.length)
                    .mapToDouble(p -> Math.pow(squares[p] / factors[p], leg.power() / 2.0))
                    .toArray();
            int[] open = Arrays.stream(pool.open()[fold])
                    .filter(p -> Arrays.binarySearch(kept, p) < 0 && (leg.power() == 0 || squares[p] > 0))
                    .toArray();
            double total = Vectors.sum(Vectors.pick(sizes, open));
            columns = Vectors.union(open, kept);
            shares = Arrays.stream(columns)
                    .mapToDouble(p -> Arrays.binarySearch(kept, p) >= 0
                            ? Double.POSITIVE_INFINITY
                            : factors[p] * sizes[p] / total)
                    .toArray();
            training = all.picked(
                    IntStream.range(0, all.rows())
                            .filter(i -> pool.folds().ofRow()[i] != fold)
                            .toArray(),
                    columns);
            start = from.picked(columns);
            LogitCurvature curvature = new LogitCurvature(training, start);
            double[] pulls = curvature.gradient();
            Vectors.addScaled(pulls, 1, curvature.times(start.stacked()));
            ridge = new Ridge(curvature, training.stacked(shares, Double.POSITIVE_INFINITY), pulls);
        }

        /** The prior variance of each of the pool's columns. One that is small beside its rivals, and hardly moved by the rows, has none. */
        double[] variances(double scale) {
            double least = FADED * Math.min(1 / Vectors.sum(rowWeights), scale / columns.length);
            return Vectors.spread(
                    Arrays.stream(shares)
                            .map(share -> share * scale < least ? 0 : share * scale)
                            .toArray(),
                    columns,
                    pool.size());
        }

        Logits at(double scale) {
            double[] variances = variances(scale);
            int[] left = Arrays.stream(columns).filter(p -> variances[p] > 0).toArray();
            double[] move = ridge.at(1 / scale);
            Vectors.addScaled(move, -1, start.stacked());
            return training.along(
                            start,
                            move,
                            Arrays.stream(shares)
                                    .map(share -> 1 / (share * scale))
                                    .toArray())
                    .spread(columns, pool.size())
                    .picked(left)
                    .spread(left, pool.size());
        }
    }
}
