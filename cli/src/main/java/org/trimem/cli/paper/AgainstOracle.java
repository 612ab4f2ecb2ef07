package org.trimem.cli.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.words.Digits;

/** Our own claim, beyond the paper: what the default fit gains over Algorithm 1, and where each breaks down. */
final class AgainstOracle implements Experiment {
    private static final List<Double> EPSILONS = List.of(0.0, 0.1, 0.2, 0.3, 0.4);
    /** The largest of those that the default trim of 0.25 covers. */
    private static final double COVERED = 0.2;
    /** Finding the columns and the bad rows may cost this much. */
    private static final double MOST_RATIO = 1.5;

    @Override
    public Wording wording() {
        return new Wording(
                "Beyond the paper: the default fit is close to the oracle",
                "up to ε = " + COVERED + ", the default fit's error is at most " + MOST_RATIO + " times the oracle's",
                "Algorithm 1 has the paper's α, and is told s, σ and a near start. The default fit is told none of these,"
                        + " and withstands 25% of bad rows unless --trim says more. The oracle is maximum likelihood on"
                        + " the good rows and the true columns; the default fit's line may lie hidden under it.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        Function<Levels, List<Levels>> rising = point -> point.over(Factor.EPSILON, effort.of(EPSILONS));
        return List.of(new Sweep(
                Abscissa.EPSILON,
                Ordinate.LOG_ERROR,
                List.of(
                        new Path("Algorithm 1", rising.apply(model.algorithm(effort))),
                        new Path("default fit", rising.apply(model.defaultFit(effort))),
                        new Path(
                                "default fit, --trim 0.45",
                                rising.apply(model.defaultFit(effort).with(Factor.TRIM, 0.45))),
                        new Path("oracle", rising.apply(model.oracle(effort))))));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        List<Curve> curves = panels.get(0);
        Curve oracle = curves.get(3);
        double ratio = worstRatio(curves.get(1), oracle, COVERED);
        return new Verdict(
                ratio <= MOST_RATIO,
                "Up to ε = " + COVERED + " the default fit has at most " + Digits.of(ratio)
                        + " times the oracle's error, and Algorithm 1 "
                        + Digits.of(worstRatio(curves.get(0), oracle, COVERED)) + ". Up to ε = 0.4 the default fit has "
                        + Digits.of(worstRatio(curves.get(1), oracle, 1)) + ", or "
                        + Digits.of(worstRatio(curves.get(2), oracle, 1)) + " with --trim 0.45.");
    }

    private static double worstRatio(Curve curve, Curve oracle, double mostEpsilon) {
        return IntStream.range(0, curve.x().length)
                .filter(i -> curve.x()[i] <= mostEpsilon)
                .mapToDouble(i -> curve.y()[i] / oracle.y()[i])
                .max()
                .orElseThrow();
    }
}
