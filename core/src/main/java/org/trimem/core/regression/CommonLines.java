package org.trimem.core.regression;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.core.em.Prior;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Penalty;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Lines that have some coefficients in common. Each profiles its own columns out of its quadratic, and the sum of what is left gives
 * the common move.
 *
 * @param free the step of lines that are not tied
 * @param common the rising numbers of those columns in the table
 */
record CommonLines(FreeLines free, int[] common) implements LineStep {
    @Override
    public Lines maximise(Lines last, double[][] weights) {
        return stepped(last, weights, k -> last.each().get(k).penalty());
    }

    @Override
    public Lines select(Lines last, double[][] weights) {
        return stepped(last, weights, k -> free.chosen(last, k, weights[k]));
    }

    private Lines stepped(Lines last, double[][] weights, IntFunction<Penalty> penalties) {
        Irls irls = last.irls();
        int[] shared = FreeLines.positions(common, last.columns());
        List<FittedLine> tied = tied(last, shared, Prior.suiting(weights).shares());
        List<Irls.Quadratic> quadratics = IntStream.range(0, tied.size())
                .mapToObj(k -> irls.quadratic(
                        tied.get(k),
                        Penalty.ofSubset(Vectors.union(penalties.apply(k).columns(), shared), free.precision()),
                        weights[k]))
                .toList();
        List<FittedLine> bases = quadratics.stream().map(Irls.Quadratic::base).toList();
        double[] move = commonMove(quadratics, shared);
        List<Line> lines = quadratics.stream()
                .map(own -> own.moved(ownMove(own, shared, move)))
                .toList();
        for (int halving = 0; halving < Irls.HALVINGS; halving++) {
            List<FittedLine> next = Streams.zip(
                            lines.stream(), bases.stream(), (line, base) -> irls.hold(line, base.penalty()))
                    .toList();
            if (value(next, weights) >= value(bases, weights)) {
                return free.reshaped(last.with(next), weights);
            }
            lines = Streams.zip(lines.stream(), bases.stream(), (line, base) -> line.halfwayTo(base.line()))
                    .toList();
        }
        return free.reshaped(last.with(bases), weights);
    }

    /** The lines with the mean of their common coefficients, which differ only in a start. */
    private static List<FittedLine> tied(Lines lines, int[] shared, double[] shares) {
        double[][] own = lines.each().stream()
                .map(fit -> Vectors.pick(fit.line().coefficients(), shared))
                .toArray(double[][]::new);
        if (Arrays.stream(own).allMatch(values -> Arrays.equals(values, own[0]))) {
            return lines.each();
        }
        double[] means = Vectors.combine(own, shares, shared.length);
        return lines.each().stream()
                .map(fit -> {
                    double[] coefficients = fit.line().coefficients().clone();
                    IntStream.range(0, shared.length).forEach(c -> coefficients[shared[c]] = means[c]);
                    Line line = new Line(
                            coefficients, fit.line().intercept(), fit.line().shape());
                    return lines.irls().hold(line, Penalty.ofSubset(line.used(), 0));
                })
                .toList();
    }

    private static double[] commonMove(List<Irls.Quadratic> quadratics, int[] shared) {
        double[][] pooled = new double[shared.length + 1][shared.length + 1];
        for (Irls.Quadratic quadratic : quadratics) {
            int[] columns = quadratic.base().penalty().columns();
            double[][] left = Matrices.block(
                    Sweep.given(quadratic.products(), others(columns, shared)),
                    Vectors.union(FreeLines.positions(shared, columns), new int[] {columns.length}));
            IntStream.range(0, left.length).forEach(a -> Vectors.addScaled(pooled[a], 1, left[a]));
        }
        return Sweep.ofAll(pooled).coefficients();
    }

    /** A line's whole move, given that of the common coefficients. */
    private static double[] ownMove(Irls.Quadratic quadratic, int[] shared, double[] commonMove) {
        int[] columns = quadratic.base().penalty().columns();
        double[] move = Vectors.spread(commonMove, FreeLines.positions(shared, columns), columns.length);
        double[][] products = quadratic.products();
        for (int p = 0; p < columns.length; p++) {
            products[p][columns.length] -= Vectors.dot(move, products[p]);
            products[columns.length][p] = products[p][columns.length];
        }
        Sweep sweep = new Sweep(products);
        Arrays.stream(others(columns, shared)).forEach(sweep::add);
        Vectors.addScaled(move, 1, sweep.coefficients());
        return move;
    }

    private static int[] others(int[] columns, int[] shared) {
        return IntStream.range(0, columns.length)
                .filter(p -> Arrays.binarySearch(shared, columns[p]) < 0)
                .toArray();
    }

    private static double value(List<FittedLine> lines, double[][] weights) {
        return IntStream.range(0, lines.size())
                .mapToDouble(k -> lines.get(k).value(weights[k]))
                .sum();
    }
}
