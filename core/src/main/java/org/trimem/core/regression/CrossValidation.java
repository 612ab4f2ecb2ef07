package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Penalty;
import org.trimem.core.glm.Predictor;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.core.glm.Target;
import org.trimem.core.impute.Filled;
import org.trimem.core.leastsquares.FoldMoments;
import org.trimem.core.leastsquares.Lasso;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.leastsquares.RescaledMoments;
import org.trimem.core.leastsquares.Ridge;
import org.trimem.core.pool.Factors;
import org.trimem.core.pool.Pool;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.select.Ebic;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * Chooses one line's penalty by the deviance of held-out rows. A shrunk line is an adaptive ridge regression: each coefficient's
 * prior variance follows the size of the lasso's, alone or beside one that all columns share. Each fold takes its own steps of
 * the IRLS, so nothing that predicts a row has seen it.
 */
public final class CrossValidation {
    /** How a shrunk line's prior variances are shared out. */
    public enum Shrinkage {
        /** By the squares of the lasso's coefficients, as in the adaptive lasso: a few faint effects. */
        SPARSE(0, 2),
        /** Half by their sizes, and half to all alike, as in the elastic net: many effects, or collinear columns. */
        DENSE(0.5, 1),
        /** To all alike: plain ridge regression. */
        EVEN(1, 1);
        private final double power;

        private final double common;

        Shrinkage(double common, double power) {
            this.power = power;
            this.common = common;
        }
    }

    /** Lasso penalties for each factor of ten, and how many factors they span. */
    private static final int LASSO_DENSITY = 6;

    private static final int LASSO_SPAN = 5;

    /** Ridge penalties likewise. They begin where even a mean over the whole pool is shrunk away. */
    private static final int RIDGE_DENSITY = 3;

    private static final int RIDGE_SPAN = 12;

    /** A path ends after this many penalties in a row that do worse than an earlier one. Its last steps are by far its dearest. */
    private static final int PATIENCE = 4;

    /** A deviance within this of the least is level with it. In a spectrum, the signal may come after a long level stretch. */
    private static final double LEVEL = 2;

    /** A kind of shrinkage whose deviance is higher than another's by this much for each row, a tenth of the squared error, is not tried again. */
    private static final double OUTCLASSED = 0.1;

    /** A path also ends once its deviance has risen by this much for each row. */
    private static final double RISEN = 0.02;

    /** Neither holds for less than this in all, which chance may give. */
    private static final double BEYOND_CHANCE = 20;

    /** A shrunk line was tuned on the held-out rows, and pays for its two penalties as for so many values. */
    private static final int TUNED = 2;

    /** Steps of the IRLS on a fold's few chosen columns. */
    private static final int SUBSET_STEPS = 8;

    /** A gain in the log-likelihood that ends them: far under what any column must earn. */
    private static final double SUBSET_TOLERANCE = 0.5;

    private final Pool pool;
    private final FreeLines free;
    private final Response response;
    private final Irls irls;
    private final Workers workers;

    /** Those that are still in the race. */
    private final List<Shrinkage> shrinkages;

    private final int whole;

    /** The positions in the pool of the columns that are never shrunk. */
    private final int[] kept;

    CrossValidation(Pool pool, FreeLines free, List<Shrinkage> shrinkages) {
        this.pool = pool;
        this.free = free;
        this.shrinkages = new ArrayList<>(shrinkages);
        response = free.response();
        workers = free.task().design().workers();
        irls = new Irls(response, Filled.whole(pool.x().columns(), pool.x().rows()), Workers.NONE);
        whole = pool.folds().count();
        kept = free.keptAmong(pool.columns());
    }

    /**
     * A line as each fold fitted it.
     *
     * @param lines one for each fold, and last that of all the rows, on the pool's columns
     * @param heldOut each row's predictor from the line that did not see it
     * @param shape the family's shape about those
     * @param variances the last line's prior variances, over the rows' total information; empty if it is not shrunk
     */
    record Validated(List<Line> lines, Predictor heldOut, double[] shape, double[] variances) {
        Line line() {
            return lines.get(lines.size() - 1);
        }

        boolean isShrunk() {
            return variances.length > 0;
        }
    }

    /** Every fold at that line on the pool's columns, with the predictors' variances of a fit that the rows lie about so. */
    Validated at(Line line, Residuals about) {
        List<Line> lines = Collections.nCopies(whole + 1, line);
        return new Validated(
                lines, new Predictor(heldOutMeans(lines), about.predictor().variances()), line.shape(), new double[0]);
    }

    Pool pool() {
        return pool;
    }

    /** A fit on the first of the pool's columns, as one on all. */
    Validated widened(Validated fit) {
        return new Validated(
                fit.lines().stream()
                        .map(line -> new Line(
                                Arrays.copyOf(line.coefficients(), pool.size()), line.intercept(), line.shape()))
                        .toList(),
                fit.heldOut(),
                fit.shape(),
                new double[0]);
    }

    /** The lasso's path, as far as it was followed, from the fewest columns on; and its best. */
    record Pilot(List<Validated> path, Validated best) {}

    /** The lasso's step from that fit, on rows of those weights. */
    Pilot lasso(Validated from, double[] weights) {
        List<Moments> moments = linearised(from, weights);
        List<double[]> factors = Arrays.stream(pool.open())
                .map(open -> Vectors.pick(pool.inverseSpreads(), open))
                .toList();
        List<Lasso> lassos = IntStream.rangeClosed(0, whole)
                .mapToObj(fold -> new Lasso(
                        new RescaledMoments(moments.get(fold), factors.get(fold)),
                        FreeLines.positions(kept, pool.open()[fold])))
                .toList();
        double first = lassos.get(whole).level();
        List<Scored> path = follow(
                from,
                weights,
                moments,
                falling(first, LASSO_DENSITY, LASSO_SPAN),
                (fold, penalty) -> Vectors.times(lassos.get(fold).at(penalty), factors.get(fold)),
                penalty -> new double[0]);
        return new Pilot(path.stream().map(Scored::fit).toList(), best(path).fit());
    }

    /** The best shrunk step from that fit, with the prior variances that the pilot suggests. */
    Validated shrunk(Validated pilot, Validated from, double[] weights) {
        List<Moments> moments = linearised(from, weights);
        Map<Shrinkage, Scored> tried = new EnumMap<>(Shrinkage.class);
        shrinkages.forEach(
                shrinkage -> tried.put(shrinkage, best(ridgePath(shrinkage, pilot, from, weights, moments))));
        Scored best = best(tried.values());
        shrinkages.removeIf(shrinkage ->
                tried.getOrDefault(shrinkage, best).deviance() > best.deviance() + margin(OUTCLASSED, weights));
        return settled(best.fit(), weights);
    }

    private List<Scored> ridgePath(
            Shrinkage shrinkage, Validated pilot, Validated from, double[] weights, List<Moments> moments) {
        List<FoldRidge> ridges =
                workers.map(whole + 1, fold -> FoldRidge.of(moments.get(fold), variances(pilot, fold, shrinkage)));
        double[] variances = ridges.get(whole).variances();
        // No coefficient's prior is wider than the weak one of an unshrunk line.
        double least = free.precision()
                * Arrays.stream(variances).filter(Double::isFinite).max().orElse(0)
                / moments.get(whole).weight();
        return follow(
                from,
                weights,
                moments,
                Arrays.stream(falling(Math.max(10, least), RIDGE_DENSITY, RIDGE_SPAN))
                        .filter(penalty -> penalty >= least)
                        .toArray(),
                (fold, penalty) -> ridges.get(fold).at(penalty),
                penalty -> Vectors.spread(Vectors.scaled(variances, 1 / penalty), pool.open()[whole], pool.size()));
    }

    /** One fold's ridge regression. Most terms have no variance, so it works on the live columns alone. */
    private record FoldRidge(double[] variances, int[] live, Ridge ridge) {

        static FoldRidge of(Moments moments, double[] variances) {
            int[] live = Vectors.support(variances);
            Moments own = moments.on(live);
            return new FoldRidge(variances, live, new Ridge(own, Vectors.pick(variances, live), own.withTarget()));
        }

        double[] at(double penalty) {
            return Vectors.spread(ridge.at(penalty), live, variances.length);
        }
    }

    /** They sum to about 1, unless the lasso has no column to give its part to. Terms stay sparse: one that the lasso leaves out gets
     * none. A term's columns are as free as it is, and a kept column's is infinite.
     */
    private double[] variances(Validated pilot, int fold, Shrinkage shrinkage) {
        double[] coefficients = pilot.lines().get(fold).coefficients();
        double[] factors = pool.inverseSpreads();
        double[] sizes = IntStream.range(0, coefficients.length)
                .mapToDouble(p -> Math.pow(Math.abs(coefficients[p]) / factors[p], shrinkage.power))
                .toArray();
        Arrays.stream(kept).forEach(p -> sizes[p] = 0);
        double total = Vectors.sum(sizes) + Double.MIN_NORMAL;
        for (int p = 0; p < sizes.length; p++) {
            for (int parent : pool.parents(p)) {
                sizes[parent] = Math.max(sizes[parent], sizes[p]);
            }
        }
        int[] open = pool.open()[fold];
        Factors.shareAmongLevels(sizes, pool.columns(), free.task().design().units());
        return Arrays.stream(open)
                .mapToDouble(p -> Arrays.binarySearch(kept, p) >= 0
                        ? Double.POSITIVE_INFINITY
                        : pool.parents(p).length > 0 && sizes[p] == 0
                                ? 0
                                : factors[p]
                                        * factors[p]
                                        * (shrinkage.common / open.length
                                                + (1 - shrinkage.common) * (sizes[p] / total)))
                .toArray();
    }

    /** That shrunk line, if it predicts better than the {@linkplain #subset subset} does; and otherwise that. */
    Validated shrunkOrSubset(Validated pilot, Validated shrunk, double[] weights, int[] support) {
        Validated subset = subset(pilot, shrunk, weights, support);
        return free.task().sparsity().isEmpty() && tunedCriterion(shrunk, weights) < criterion(subset, weights)
                ? shrunk
                : subset;
    }

    /** −2 log-likelihood of the held-out rows of those weights. */
    double criterion(Validated fit, double[] weights) {
        return -2
                * Vectors.dot(
                        weights,
                        response.about(fit.heldOut(), shape(fit.heldOut(), fit, weights))
                                .logDensities());
    }

    /** The same, with the penalty for having been tuned on them. */
    double tunedCriterion(Validated fit, double[] weights) {
        return criterion(fit, weights) + Ebic.ofValues(TUNED, Vectors.sum(weights));
    }

    private double[] shape(Predictor heldOut, Validated fit, double[] weights) {
        return free.task().sigma().isPresent() ? fit.shape() : response.shape(heldOut, fit.shape(), weights, 0);
    }

    /**
     * The unshrunk line on the columns that the extended BIC chooses among the pilot's. That support was chosen on all the rows, so
     * it is open only to their line, unless the task fixes it.
     */
    Validated subset(Validated pilot, Validated from, double[] weights, int[] support) {
        Irls solver = from.heldOut().isUncertain()
                ? new Irls(
                        response,
                        Filled.withVariances(
                                pool.x().columns(),
                                pool.x().rows(),
                                any -> from.heldOut().variances()),
                        Workers.NONE)
                : irls;
        List<Line> lines = workers.map(whole + 1, fold -> {
            double[] training = pool.folds().without(fold, weights);
            int[] open = Vectors.union(
                    Vectors.union(pilot.lines().get(fold).used(), kept),
                    Arrays.stream(support)
                            .filter(j -> fold == whole || free.task().sparsity().isPresent())
                            .map(pool::position)
                            .toArray());
            Line line = from.lines().get(fold);
            Residuals about = about(line, from);
            int[] chosen = free.subset(irls, open, kept, about, training);
            FittedLine start = new FittedLine(line.withShape(from.shape()), Penalty.ofSubset(line.used(), 0), about);
            return solver.fit(
                            start,
                            Penalty.ofSubset(pool.withParents(chosen), free.precision()),
                            training,
                            SUBSET_STEPS,
                            SUBSET_TOLERANCE)
                    .line();
        });
        return settled(
                new Validated(
                        lines,
                        new Predictor(heldOutMeans(lines), from.heldOut().variances()),
                        from.shape(),
                        new double[0]),
                weights);
    }

    /** That fit with the shape that suits its held-out rows, sought from that one. */
    Validated reshaped(Validated fit, double[] from, double[] weights) {
        return settled(new Validated(fit.lines(), fit.heldOut(), from, fit.variances()), weights);
    }

    /** The fit with the predictors' variances of its own line, and the shape of its own errors. */
    private Validated settled(Validated fit, double[] weights) {
        Predictor heldOut = new Predictor(
                fit.heldOut().means(),
                Predictor.of(fit.line(), pool.x(), response.offsets()).variances());
        return new Validated(fit.lines(), heldOut, shape(heldOut, fit, weights), fit.variances());
    }

    private Residuals about(Line line, Validated from) {
        return response.about(
                new Predictor(
                        Predictor.of(line, irls.x(), response.offsets()).means(),
                        from.heldOut().variances()),
                from.shape());
    }

    private List<Moments> linearised(Validated from, double[] weights) {
        return FoldMoments.of(
                pool.x().columns(),
                workers.map(
                        whole + 1,
                        fold -> Target.about(
                                        about(from.lines().get(fold), from),
                                        response.offsets(),
                                        pool.folds().without(fold, weights),
                                        response.reach())
                                .on(pool.open()[fold])),
                workers);
    }

    /** One fold's coefficients at a penalty. It is asked for falling ones. */
    private interface Path {
        double[] at(int fold, double penalty);
    }

    /** Follows a method down its penalties, in every fold at once, for as long as the held-out deviance falls. */
    private List<Scored> follow(
            Validated from,
            double[] weights,
            List<Moments> moments,
            double[] penalties,
            Path path,
            DoubleFunction<double[]> variances) {
        List<Scored> fits = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0, idle = 0; p < penalties.length && idle < PATIENCE; p++) {
            Cancellation.check();
            double penalty = penalties[p];
            List<Line> lines = workers.map(whole + 1, fold -> {
                double[] slopes = path.at(fold, penalty);
                return new Line(slopes, moments.get(fold).intercept(slopes), from.shape())
                        .spread(pool.open()[fold], pool.size());
            });
            Validated fit = new Validated(
                    lines,
                    new Predictor(heldOutMeans(lines), from.heldOut().variances()),
                    from.shape(),
                    variances.apply(penalty));
            double deviance = deviance(fit, weights);
            idle = deviance <= least + LEVEL ? 0 : deviance > least + margin(RISEN, weights) ? PATIENCE : idle + 1;
            least = Math.min(least, deviance);
            fits.add(new Scored(fit, deviance));
        }
        return fits;
    }

    private static double margin(double perRow, double[] weights) {
        return Math.max(BEYOND_CHANCE, perRow * Vectors.sum(weights));
    }

    private record Scored(Validated fit, double deviance) {}

    private static Scored best(Collection<Scored> fits) {
        return Collections.min(fits, Comparator.comparingDouble(Scored::deviance));
    }

    /** −2 log-likelihood of the held-out rows, up to a constant that fits at one shape share. */
    private double deviance(Validated fit, double[] weights) {
        return response.deviance(
                Vectors.dot(weights, response.about(fit.heldOut(), fit.shape()).distances()) + Double.MIN_NORMAL,
                Vectors.sum(weights));
    }

    private double[] heldOutMeans(List<Line> lines) {
        List<Line> folds = lines.subList(0, whole);
        int[] used = folds.stream().map(Line::used).reduce(new int[0], Vectors::union);
        double[][] coefficients = Matrices.transpose(
                folds.stream()
                        .map(line -> Vectors.pick(line.coefficients(), used))
                        .toArray(double[][]::new),
                used.length);
        double[] means = Vectors.pick(
                folds.stream().mapToDouble(Line::intercept).toArray(),
                pool.folds().ofRow());
        Vectors.addScaled(means, 1, response.offsets());
        Products.addByGroup(
                means,
                pool.folds().ofRow(),
                coefficients,
                Matrices.pick(pool.x().columns(), used));
        return means;
    }

    private static double[] falling(double first, int density, int span) {
        return IntStream.rangeClosed(0, density * span)
                .mapToDouble(p -> first * Math.pow(10, -p / (double) density))
                .toArray();
    }
}
