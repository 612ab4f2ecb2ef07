package org.trimem.cli.paper;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.words.Digits;

/** The paper's figure 3: the error after each iteration, for several ε. */
final class LinearConvergence implements Experiment {
    private static final List<Double> EPSILONS = List.of(0.0, 0.05, 0.1, 0.15, 0.2);
    /** The descent ends where this share of its height is left; further down, a median of runs wobbles. */
    private static final double LEFT = 0.1;
    /** A descent like 1/t reaches about 0.9. */
    private static final double LEAST_EXPLAINED = 0.95;

    @Override
    public Wording wording() {
        return new Wording(
                "Convergence is linear, to a floor that rises with ε",
                "each ε ends higher than the one before, and each curve covers " + Digits.percent(1 - LEFT)
                        + " of the way to its floor in the first three quarters of the iterations, with the logarithm of what is"
                        + " left on a straight line (R² at least " + LEAST_EXPLAINED + ")",
                "The error of Algorithm 1 after each iteration.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        return List.of(new Sweep(
                Abscissa.ITERATION,
                Ordinate.LOG_ERROR,
                Path.each(model.algorithm(effort), Factor.EPSILON, effort.of(EPSILONS), List::of)));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        List<Curve> curves = panels.get(0);
        boolean rises = IntStream.range(1, curves.size())
                .allMatch(c -> curves.get(c).last() > curves.get(c - 1).last());
        boolean settles = true;
        DoubleSummaryStatistics explained = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        for (Curve curve : curves) {
            double[] descent = descent(curve);
            explained.accept(Trend.of(Arrays.copyOf(curve.x(), descent.length), Trend.logs(descent))
                    .explained());
            lengths.accept(descent.length);
            settles &= 4 * descent.length <= 3 * curve.y().length;
        }
        return new Verdict(
                rises && settles && explained.getMin() >= LEAST_EXPLAINED,
                "The descent takes " + Math.round(lengths.getMin()) + " to " + Math.round(lengths.getMax())
                        + " iterations, with R² at least " + Digits.of(explained.getMin())
                        + ". The floors, by rising ε: "
                        + curves.stream()
                                .map(curve -> Digits.of(curve.last(), 2))
                                .collect(Collectors.joining(", ")) + ".");
    }

    /** The error's height above its floor, until little of it is left. It is empty if the error does not fall. */
    private static double[] descent(Curve curve) {
        double height = curve.y()[0] - curve.last();
        return Arrays.stream(curve.y())
                .map(error -> error - curve.last())
                .takeWhile(excess -> excess > LEFT * height)
                .toArray();
    }
}
