package org.trimem.cli.paper;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.words.Digits;

/** The paper's figure 1: sparse gradient EM with no trimming. */
final class MeanBreaksDown implements Experiment {
    /** Chance moves a median of 20 runs by a tenth or so; this is far beyond it. */
    private static final int LEAST_RATIO = 3;
    /** The paper tunes this baseline. At a step of 0.1, bad rows make both regressions diverge, which proves less. */
    private static final double STEP = 0.04;
    /** With no trimming, all three models have settled when the steps add up to this. */
    private static final double LENGTH = 14;

    @Override
    public Wording wording() {
        return new Wording(
                "The plain mean fails at ε = 0.05",
                "at every s and d, the error on clean tables is under " + Sweep.CLOSE
                        + ", and 5% of bad rows make it at least " + LEAST_RATIO + " times as large",
                "Algorithm 1 with the mean in place of the trimmed mean, and a step of " + STEP
                        + ". Left: s from 15 down to 3. Middle: each iteration." + " Right: d from 80 to 240.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        Levels mean = effort.paced(model.algorithm(effort).with(Factor.AGGREGATOR, "mean"), STEP, LENGTH);
        return List.of(
                sweep(Abscissa.RATE, mean, point -> point.over(Factor.SPARSITY, effort.of(ErrorRate.SPARSITIES))),
                sweep(Abscissa.ITERATION, mean, List::of),
                sweep(Abscissa.DIMENSION, mean, point -> point.over(Factor.D, List.of(80, 160, 240))));
    }

    private static Sweep sweep(Abscissa abscissa, Levels mean, Function<Levels, List<Levels>> points) {
        return new Sweep(abscissa, Ordinate.LOG_ERROR, Path.each(mean, Factor.EPSILON, List.of(0, 0.05), points));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        DoubleSummaryStatistics clean = new DoubleSummaryStatistics();
        DoubleSummaryStatistics spoiled = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (List<Curve> finalErrors : List.of(panels.get(0), panels.get(2))) {
            double[] without = finalErrors.get(0).y();
            double[] with = finalErrors.get(1).y();
            for (int i = 0; i < without.length; i++) {
                clean.accept(without[i]);
                spoiled.accept(with[i]);
                ratios.accept(with[i] / without[i]);
            }
        }
        return new Verdict(
                clean.getMax() < Sweep.CLOSE && ratios.getMin() >= LEAST_RATIO,
                "The error is " + Digits.range(clean) + " on clean tables and " + Digits.range(spoiled)
                        + " at ε = 0.05: at least " + Digits.of(ratios.getMin(), 2) + " times as large.");
    }
}
