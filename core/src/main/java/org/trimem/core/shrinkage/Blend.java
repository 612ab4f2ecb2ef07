package org.trimem.core.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * The line that predicts best. It is the stepwise fit, which suits a few strong effects, unless held-out rows favour
 * mixing in the lasso, for many weak ones, or ridge regression too, for collinear ones (stacking: Breiman, 1996).
 *
 * @param line the blend
 * @param shrunk whether it is more than the stepwise fit
 * @param path the lasso's fits, from the fewest columns on
 */
public record Blend(Validated line, boolean shrunk, List<Validated> path) {
    /**
     * In standard errors, the lead that a blend needs over a stepwise fit of no column, and over one of strong effects only.
     * Either may be the whole truth, and should not be lost to chance. Over any other it needs none.
     */
    private static final double OVER_NONE = 2, OVER_STRONG = 1.5;
    /** An effect is strong if it earns this many times its price. */
    private static final double STRONG = 2;
    /** Ridge regression brings in every column, so it must show some gain too. */
    private static final double RIDGE_LEAD = 0.5;
    /** What it costs, in −2 log-likelihood, to leave equal shares: few rows cannot tell good methods apart. */
    private static final double EVENNESS = 20;
    /** Shares are multiples of one over this. */
    private static final int PARTS = 10;

    /** Lasso penalties for each factor of ten, and how many factors they span. */
    private static final int LASSO_DENSITY = 8, LASSO_SPAN = 5;
    /** Ridge penalties likewise. They begin where even a column's mean over the whole pool is shrunk away. */
    private static final int RIDGE_DENSITY = 3, RIDGE_SPAN = 12;
    /** A path ends after this many penalties in a row that do worse than an earlier one. */
    private static final int PATIENCE = 5;

    /** Fits the target. */
    public static Blend of(Pool pool, Target target) {
        Validation validation = new Validation(pool, target);
        Moments whole = validation.whole();
        double rowsPerWeight = Vectors.sum(target.counts()) / whole.weight();
        Validated stepwise = validation.best(
                moments -> new Subset(moments, rowsPerWeight * moments.weight()), new double[] {pool.price()}, 1, fit -> {});
        double steepest = Arrays.stream(whole.withTarget()).map(Math::abs).max().orElse(0);
        List<Validated> path = new ArrayList<>();
        Validated lasso = validation.best(Lasso::new, falling(steepest, LASSO_DENSITY, LASSO_SPAN), PATIENCE, path::add);
        Validated ridge = validation.best(
                Ridge::new, falling(10 * Vectors.sum(whole.variances()), RIDGE_DENSITY, RIDGE_SPAN), PATIENCE, fit -> {});

        Validated sparse = stack(List.of(stepwise, lasso), target);
        Validated dense = stack(List.of(stepwise, lasso, ridge), target);
        Validated best = target.lead(dense.heldOut(), sparse.heldOut()) > RIDGE_LEAD ? dense : sparse;
        double[] strong = new Subset(whole, Vectors.sum(target.counts())).at(STRONG * pool.price());
        int size = stepwise.support().length;
        double needed = size == 0 ? OVER_NONE : Arrays.stream(strong).filter(slope -> slope != 0).count() == size ? OVER_STRONG : 0;
        boolean shrunk = target.lead(best.heldOut(), stepwise.heldOut()) > needed;
        return new Blend(shrunk ? best : stepwise, shrunk, path);
    }

    /** Least squares on every column of the pool. */
    public static Blend unshrunk(Pool pool, Target target) {
        
        return new Blend(new Validation(pool, target).best(Blend::leastSquares, new double[1], 1, fit -> {}), false, List.of());
    }

    private static Path leastSquares(Moments moments) {
        ActiveSet all = new ActiveSet(moments);
        int size = moments.means().length;
        IntStream.range(0, size).forEach(all::add);
        return penalty -> Vectors.spread(all.solve(Vectors.pick(moments.withTarget(), all.columns())), all.columns(), size);
    }

    private static double[] falling(double first, int density, int span) {
        return IntStream.rangeClosed(0, density * span).mapToDouble(p -> first * Math.pow(10, -p / (double) density)).toArray();
    }

    /** The best mean of two or three lines. */
    private static Validated stack(List<Validated> lines, Target target) {
        Validated best = lines.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int third = 0; third <= (lines.size() > 2 ? PARTS : 0); third++) {
            for (int second = 0; second + third <= PARTS; second++) {
                double[] parts = {PARTS - second - third, second, third};
                double[] shares = Vectors.scaled(Arrays.copyOf(parts, lines.size()), 1.0 / PARTS);
                Validated mean = Validated.mean(lines, shares);
                double cost = target.total(mean.heldOut()) + EVENNESS * Vectors.dot(shares, shares);
                if (cost < least) {
                    best = mean;
                    least = cost;
                }
            }
        }
        return best;
    }
}
