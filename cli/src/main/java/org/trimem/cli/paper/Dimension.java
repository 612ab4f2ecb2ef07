package org.trimem.cli.paper;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.words.Digits;

/** The paper's figure 4: the error after each iteration, for several d. */
final class Dimension implements Experiment {
    private static final List<Integer> DIMENSIONS = List.of(80, 120, 160, 200, 240);
    /** Between what √(log d) would give over this range, 1.12, and what √d would, 1.73. */
    private static final double MOST_RATIO = 1.4;

    @Override
    public Wording wording() {
        return new Wording(
                "The dimension d hardly matters",
                "from d = 80 to 240, the largest final error is at most " + MOST_RATIO + " times the smallest",
                "The error of Algorithm 1 after each iteration, at ε = 0.2. The near start is nearer when d is larger.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        Levels spoiled = model.algorithm(effort, 0.08).with(Factor.EPSILON, 0.2);
        return List.of(new Sweep(
                Abscissa.ITERATION, Ordinate.ERROR, Path.each(spoiled, Factor.D, effort.of(DIMENSIONS), List::of)));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        DoubleSummaryStatistics floors =
                panels.get(0).stream().mapToDouble(Curve::last).summaryStatistics();
        double ratio = floors.getMax() / floors.getMin();
        return new Verdict(
                ratio <= MOST_RATIO,
                "The final error is " + Digits.range(floors) + ", a ratio of " + Digits.of(ratio) + ".");
    }
}
