package org.trimem.cli.paper;

import java.util.List;
import java.util.stream.Collectors;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.words.Digits;

/** The paper's figure 2: the final error against √(n/(s log d)). */
final class ErrorRate implements Experiment {
    /** Falling, so that √(n/(s log d)) rises. */
    static final List<Integer> SPARSITIES = List.of(15, 12, 9, 6, 3);

    private static final List<Double> EPSILONS = List.of(0.0, 0.05, 0.2);
    /** The paper claims the trend for small ε only, which is taken to mean the first two. */
    private static final int SMALL_EPSILONS = 2;
    /** Halfway between no trend and the theory's slope of −1. */
    private static final double FLATTEST = -0.5;

    @Override
    public Wording wording() {
        return new Wording(
                "The error falls with √(n/(s log d))",
                "at ε = 0 and 0.05, the slope of the error against √(n/(s log d)), on logarithmic axes, is " + FLATTEST
                        + " or steeper. The theory's is -1",
                "The final error of Algorithm 1 as s goes from 15 down to 3. With missing covariates it slows as s grows, so the"
                        + " leftmost errors include what was still to be descended.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        return List.of(new Sweep(
                Abscissa.RATE,
                Ordinate.ERROR,
                Path.each(
                        model.algorithm(effort, 0.05),
                        Factor.EPSILON,
                        EPSILONS,
                        point -> point.over(Factor.SPARSITY, effort.of(SPARSITIES)))));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        List<Curve> curves = panels.get(0);
        return new Verdict(
                curves.stream().limit(SMALL_EPSILONS).allMatch(curve -> slope(curve) <= FLATTEST),
                curves.stream()
                        .map(curve -> Digits.of(slope(curve), 2) + " at " + curve.label())
                        .collect(Collectors.joining(", ", "The slope is ", ".")));
    }

    private static double slope(Curve curve) {
        return Trend.of(Trend.logs(curve.x()), Trend.logs(curve.y())).slope();
    }
}
