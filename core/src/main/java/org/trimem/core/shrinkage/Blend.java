package org.trimem.core.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.trimem.core.em.Price;
import org.trimem.numerics.Vectors;

/**
 * The line that predicts best. It is the stepwise fit, which suits a few strong effects, unless held-out rows favour a mean
 * of shrunk fits (stacking: Breiman, 1996): a spike and slab for a few faint effects, the lasso for many, and perhaps ridge
 * regression for collinear ones.
 *
 * @param line the blend
 * @param shrunk whether it is not the stepwise fit
 * @param path the lasso's fits, from the fewest columns on
 */
public record Blend(Validated line, boolean shrunk, List<Validated> path) {
    /**
     * In standard errors, the lead that a mean needs over a stepwise fit of strong effects only, or of none. That may well be
     * the whole truth, and should not be lost to chance.
     */
    private static final double CLEAR_LEAD = 2;
    /** It must then also pay for the values that were tuned on the held-out rows: a penalty and a share. */
    private static final int TUNED = 2;
    /** An effect is strong if it earns this many times its price. */
    private static final double STRONG = 2;
    /** Over any other stepwise fit it needs a lead of 1 from this many rows on. With fewer, a short list is seldom right. */
    private static final double MANY_ROWS = 400;
    /** A lasso with more columns than this has found many effects, to which a spike and slab adds only work. */
    private static final int FEW_EFFECTS = 100;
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

    /**
     * Fits the target.
     *
     * @param shrink whether the stepwise fit is ruled out
     */
    public static Blend of(Pool pool, Target target, boolean shrink) {
        Validation validation = new Validation(pool, target);
        Moments whole = validation.whole();
        double rows = Vectors.sum(target.counts());
        double price = Price.ofColumn(1, rows, pool.columns());
        Validated stepwise =
                validation.at(moments -> new Subset(moments, rows * moments.weight() / whole.weight()), price);

        double[] penalties =
                falling(Arrays.stream(whole.withTarget()).map(Math::abs).max().orElse(0), LASSO_DENSITY, LASSO_SPAN);
        List<Validated> path = new ArrayList<>();
        Validated lasso = validation.best(Lasso::new, penalties, path::add);
        Validated faint = lasso.support().length > FEW_EFFECTS
                ? stepwise
                : validation.at(
                        moments -> new SpikeAndSlab(moments, rows * moments.weight() / whole.weight(), pool.columns()),
                        penalties[path.indexOf(lasso)]);
        Validated ridge = validation.best(
                Ridge::new, falling(10 * Vectors.sum(whole.variances()), RIDGE_DENSITY, RIDGE_SPAN), fit -> {});

        Validated sparse = stack(List.of(faint, lasso), target);
        Validated dense = stack(List.of(faint, lasso, ridge), target);
        Validated best = target.lead(dense.heldOut(), sparse.heldOut()) > RIDGE_LEAD ? dense : sparse;
        double lead = target.lead(best.heldOut(), stepwise.heldOut());
        double gain = target.total(stepwise.heldOut()) - target.total(best.heldOut());
        boolean shrunk = shrink
                || (isClear(whole, rows, pool.columns(), stepwise.support().length)
                        ? lead > CLEAR_LEAD && gain > Price.ofValues(TUNED, rows)
                        : lead > Math.min(1, rows / MANY_ROWS));
        return new Blend(shrunk ? best : stepwise, shrunk, path);
    }

    /** Whether a stepwise fit of that size has no column, or only strong ones. With few rows, a near miss may be real too. */
    private static boolean isClear(Moments whole, double rows, int columns, int size) {
        Subset subset = new Subset(whole, rows);
        DoublePredicate keepsSize = price ->
                Arrays.stream(subset.at(price)).filter(slope -> slope != 0).count() == size;
        // The best of the idle columns earns about 2 log d, and seldom 2 more.
        return size == 0
                || (keepsSize.test(STRONG * Price.ofColumn(1, rows, columns))
                        && (rows >= MANY_ROWS || keepsSize.test(2 * Math.log(columns) + 2)));
    }

    /** Least squares on every column of the pool. */
    public static Blend unshrunk(Pool pool, Target target) {

        return new Blend(new Validation(pool, target).at(Blend::leastSquares, 0), false, List.of());
    }

    private static Path leastSquares(Moments moments) {
        ActiveSet all = new ActiveSet(moments);
        int size = moments.means().length;
        IntStream.range(0, size).forEach(all::add);
        return penalty ->
                Vectors.spread(all.solve(Vectors.pick(moments.withTarget(), all.columns())), all.columns(), size);
    }

    private static double[] falling(double first, int density, int span) {
        return IntStream.rangeClosed(0, density * span)
                .mapToDouble(p -> first * Math.pow(10, -p / (double) density))
                .toArray();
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
