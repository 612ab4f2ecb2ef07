package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Penalty;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The paper's two Gaussian lines, y = centre ± (b + ⟨β, x⟩). Their intercepts are free, so they pool their sums with one
 * response turned.
 *
 * @param free the step of lines that are not tied
 */
record MirroredLines(FreeLines free) implements LineStep {
    @Override
    public Lines maximise(Lines last, double[][] weights) {
        // The pooled sums ignore how missing cells widen the predictors, so the step may fail to gain.
        Lines next = stepped(last, weights, last.each().get(0).penalty().columns());
        return value(next, weights) >= value(last, weights) ? next : last;
    }

    private static double value(Lines lines, double[][] weights) {
        return Vectors.dot(weights[0], lines.logDensities(0)) + Vectors.dot(weights[1], lines.logDensities(1));
    }

    @Override
    public Lines select(Lines last, double[][] weights) {
        int[] all = IntStream.range(0, last.columns().length).toArray();
        return stepped(
                last,
                weights,
                free.subset(
                        pooled(linearised(last, weights, all)),
                        Vectors.sum(Matrices.flatten(weights)),
                        free.keptAmong(last.columns()),
                        1));
    }

    private Lines stepped(Lines last, double[][] weights, int[] columns) {
        List<Moments> moments = linearised(last, weights, columns);
        double[] beta = Sweep.ofAll(pooled(moments)).coefficients();
        Penalty penalty = Penalty.ofSubset(columns, 0);
        List<FittedLine> lines = new ArrayList<>();
        double variance = 0;
        for (int k = 0; k < 2; k++) {
            double[] own = Vectors.scaled(beta, 1 - 2 * k);
            FittedLine line = last.irls()
                    .hold(
                            new Line(
                                            own,
                                            moments.get(k).intercept(own),
                                            last.line(k).shape())
                                    .spread(columns, last.columns().length),
                            penalty);
            variance += Vectors.sum(weights[k])
                    * Math.pow(last.irls().reshaped(line, weights[k], 0).line().shape()[0], 2);
            lines.add(line);
        }
        double sigma = Math.sqrt(variance / Vectors.sum(Matrices.flatten(weights)));
        return last.with(
                free.task().sigma().isPresent()
                        ? lines
                        : lines.stream()
                                .map(fit -> last.irls().hold(fit.line().withShape(sigma), penalty))
                                .toList());
    }

    private static List<Moments> linearised(Lines lines, double[][] weights, int[] columns) {
        return IntStream.range(0, 2)
                .mapToObj(k -> lines.irls().linearised(columns, lines.about(k), weights[k]))
                .toList();
    }

    private static double[][] pooled(List<Moments> moments) {
        int size = moments.get(0).means().length;
        int[] all = IntStream.range(0, size).toArray();
        double[][] pooled = moments.get(0).products(all);
        double[][] turned = moments.get(1).products(all);
        for (int a = 0; a <= size; a++) {
            for (int b = 0; b <= size; b++) {
                pooled[a][b] += (a == size) == (b == size) ? turned[a][b] : -turned[a][b];
            }
        }
        return pooled;
    }
}
