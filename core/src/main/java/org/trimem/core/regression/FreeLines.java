package org.trimem.core.regression;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.core.em.Prior;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Penalty;
import org.trimem.core.glm.Response;
import org.trimem.core.select.Stepwise;
import org.trimem.numerics.Vectors;

/**
 * Lines that are free of each other: each takes one step of the IRLS on its weighted rows.
 *
 * @param task the task
 * @param response its responses
 * @param precision that of the prior on each coefficient
 * @param leastSigma the least noise of a line among several. The likelihood is unbounded without one
 */
record FreeLines(FitTask task, Response response, double precision, double leastSigma) implements LineStep {
    /** A line needs this many rows for each of its coefficients, or it may be threading chance points. */
    static final int ROWS_PER_COEFFICIENT = 3;

    /** Bounds the cost of a choice, unless the user asks for more. */
    private static final int MOST_COLUMNS = 100;

    /** In standard units: the noise of a value that many rows share, such as a floor, which may be a line of its own. */
    private static final double POINT_MASS = 1e-3;

    /** A smaller share of the sum of squares is left only by rounding, which no column may be paid to remove. */
    private static final double ROUNDING = 1e-12;

    /** For that task. Responses on a grid have at least the noise that rounding hides, or each value would be a line. */
    static FreeLines of(FitTask task, Response response, double precision) {
        double[] values = Arrays.stream(response.y()).sorted().distinct().toArray();
        double step = IntStream.range(1, values.length)
                .mapToDouble(v -> values[v] - values[v - 1])
                .min()
                .orElse(0);
        return new FreeLines(task, response, precision, Math.max(POINT_MASS, step / Math.sqrt(12)));
    }

    @Override
    public Lines maximise(Lines last, double[][] weights) {
        return stepped(last, weights, k -> last.each().get(k).penalty());
    }

    @Override
    public Lines select(Lines last, double[][] weights) {
        int[] all = IntStream.range(0, last.columns().length).toArray();
        return stepped(
                last,
                weights,
                k -> Penalty.ofSubset(
                        subset(
                                last.irls()
                                        .linearised(all, last.about(k), weights[k])
                                        .products(all),
                                Vectors.sum(weights[k])),
                        precision));
    }

    /** The lines on all the columns in hand. */
    Lines widen(Lines last, double[][] weights) {
        return stepped(
                last,
                weights,
                k -> Penalty.ofSubset(IntStream.range(0, last.columns().length).toArray(), precision));
    }

    /** The columns to keep, from the sums of products of a linearised fit to rows of that weight. */
    int[] subset(double[][] products, double rows) {
        IntStream.range(0, products.length - 1).forEach(p -> products[p][p] += precision);
        if (task.sparsity().isPresent()) {
            return Stepwise.ofSize(
                    products, Math.min(products.length - 1, task.sparsity().getAsInt()));
        }
        double penalty = task.columnPenalty(1, rows);
        double exact = ROUNDING * products[products.length - 1][products.length - 1] + Double.MIN_NORMAL;
        return Stepwise.cheapest(
                products, (squares, size) -> response.deviance(Math.max(exact, squares), rows) + penalty * size, (int)
                        Math.min(MOST_COLUMNS, Math.max(1, rows / ROWS_PER_COEFFICIENT - 1)));
    }

    private Lines stepped(Lines last, double[][] weights, IntFunction<Penalty> penalties) {
        Irls irls = last.irls();
        return last.with(IntStream.range(0, last.size())
                .mapToObj(k -> {
                    FittedLine next = irls.step(last.each().get(k), penalties.apply(k), weights[k]);
                    return task.sigma().isPresent() || next.penalty().shrunk()
                            ? next
                            : irls.reshaped(next, weights[k], last.size() > 1 ? leastSigma : 0);
                })
                .toList());
    }

    @Override
    public Prior prior(double[][] weights) {
        return Prior.suiting(weights);
    }
}
