package org.trimem.core.regression;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Penalty;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.core.select.Stepwise;
import org.trimem.core.select.Sweep;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Lines that are free of each other: each takes one step of the IRLS on its weighted rows.
 *
 * @param task the task
 * @param response its responses
 * @param precision that of the prior on each coefficient
 * @param leastSigma the least noise of a line among several. The likelihood is unbounded without one
 * @param subjects the task's
 * @param kept the rising numbers of the columns that every line has
 */
record FreeLines(FitTask task, Response response, double precision, double leastSigma, Subjects subjects, int[] kept)
        implements LineStep {
    /** A line needs this many rows for each of its coefficients, or it may be threading chance points. */
    static final int ROWS_PER_COEFFICIENT = 3;

    /** Bounds the cost of a choice, unless the user asks for more. */
    private static final int MOST_COLUMNS = 100;

    /** In standard units: the noise of a value that many rows share, such as a floor, which may be a line of its own. */
    private static final double POINT_MASS = 1e-3;

    /** A smaller share of the sum of squares is left only by rounding, which no column may be paid to remove. */
    private static final double ROUNDING = 1e-12;

    /** A row with under this share of the largest weight moves no digit of a line that the rows can give. Most rows of other lines then cost it nothing. */
    private static final double NEGLIGIBLE = 1e-7;

    /** For that task. Responses on a grid have at least the noise that rounding hides, or each value would be a line. */
    static FreeLines of(FitTask task, Response response, double precision) {
        double[] values = Arrays.stream(response.y()).sorted().distinct().toArray();
        double step = IntStream.range(1, values.length)
                .mapToDouble(v -> values[v] - values[v - 1])
                .min()
                .orElse(0);
        return new FreeLines(
                task,
                response,
                precision,
                Math.max(POINT_MASS, step / Math.sqrt(12)),
                Subjects.of(task.design()),
                task.design().kept());
    }

    @Override
    public Lines maximise(Lines last, double[][] weights) {
        return stepped(last, weights, k -> last.each().get(k).penalty());
    }

    @Override
    public Lines select(Lines last, double[][] weights) {
        return stepped(last, weights, k -> chosen(last, k, weights[k]));
    }

    /** The columns in hand that one line is to have, on rows of those weights. */
    Penalty chosen(Lines lines, int line, double[] weights) {
        int[] all = IntStream.range(0, lines.columns().length).toArray();
        return Penalty.ofSubset(
                subset(
                        lines.irls(),
                        all,
                        keptAmong(lines.columns()),
                        lines.about(line),
                        Vectors.withoutSmall(weights, NEGLIGIBLE)),
                precision);
    }

    /** The positions of the kept columns among those of some rising numbers. */
    int[] keptAmong(int[] columns) {
        return positions(kept, columns);
    }

    /** The positions of those of some numbers that stand among others, which rise. */
    static int[] positions(int[] numbers, int[] among) {
        return Arrays.stream(numbers)
                .map(j -> Arrays.binarySearch(among, j))
                .filter(p -> p >= 0)
                .toArray();
    }

    /** Those to keep of a solver's columns at the {@code open} positions, by the linearised fit about a line. The {@code forced} ones are always kept. */
    int[] subset(Irls irls, int[] open, int[] forced, Residuals about, double[] weights) {
        double[][] products = irls.linearised(open, about, weights)
                .products(IntStream.range(0, open.length).toArray());
        double designEffect = subjects.designEffect(Matrices.pick(irls.x().columns(), open), about.scores(), weights);
        return Arrays.stream(subset(products, Vectors.sum(weights), positions(forced, open), designEffect))
                .map(p -> open[p])
                .toArray();
    }

    /** The lines, with those that pass a test on all the columns in hand. */
    Lines widen(Lines last, double[][] weights, IntPredicate which) {
        Penalty all = Penalty.ofSubset(IntStream.range(0, last.columns().length).toArray(), precision);
        return stepped(
                last, weights, k -> which.test(k) ? all : last.each().get(k).penalty());
    }

    /** The same, from the sums of products of rows of that weight, whose evidence is overstated by that factor. */
    int[] subset(double[][] products, double rows, int[] forced, double designEffect) {
        IntStream.range(0, products.length - 1).forEach(p -> products[p][p] += precision);
        double[][] left = Sweep.given(products, forced);
        if (task.sparsity().isPresent()) {
            return Vectors.union(
                    forced,
                    Stepwise.ofSize(
                            left,
                            Math.min(
                                    products.length - 1 - forced.length,
                                    task.sparsity().getAsInt())));
        }
        double penalty = designEffect * task.columnPenalty(1, rows / designEffect);
        double exact = ROUNDING * products[products.length - 1][products.length - 1] + Double.MIN_NORMAL;
        return Vectors.union(
                forced,
                Stepwise.cheapest(
                        left,
                        (squares, size) -> response.deviance(Math.max(exact, squares), rows) + penalty * size,
                        (int) Math.min(MOST_COLUMNS, Math.max(1, rows / ROWS_PER_COEFFICIENT - 1))));
    }

    private Lines stepped(Lines last, double[][] weights, IntFunction<Penalty> penalties) {
        return reshaped(
                last.with(IntStream.range(0, last.size())
                        .mapToObj(k -> last.irls()
                                .step(
                                        last.each().get(k),
                                        penalties.apply(k),
                                        Vectors.withoutSmall(weights[k], NEGLIGIBLE)))
                        .toList()),
                weights);
    }

    /** Those lines with shapes that suit the weighted rows no worse. */
    Lines reshaped(Lines lines, double[][] weights) {
        return lines.with(IntStream.range(0, lines.size())
                .mapToObj(k -> {
                    FittedLine line = lines.each().get(k);
                    return task.sigma().isPresent() || line.penalty().shrunk()
                            ? line
                            : lines.irls().reshaped(line, weights[k], lines.size() > 1 ? leastSigma : 0);
                })
                .toList());
    }
}
