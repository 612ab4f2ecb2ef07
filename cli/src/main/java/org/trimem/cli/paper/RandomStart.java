package org.trimem.cli.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.trimem.cli.paper.Sweep.Abscissa;
import org.trimem.cli.paper.Sweep.Ordinate;
import org.trimem.cli.paper.Sweep.Path;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Translation;
import org.trimem.cli.words.Digits;

/** The paper says that it starts at random, and its authors' code starts near the truth. This tries both, and ours. */
final class RandomStart implements Experiment {
    private static final List<Double> EPSILONS = List.of(0.0, 0.05, 0.2);
    /** A start that is enough may be unlucky now and then. */
    private static final double LEAST_SHARE = 0.9;

    @Override
    public Wording wording() {
        return new Wording(
                "A random start is enough",
                "at least " + Digits.percent(LEAST_SHARE) + " of the runs from a random start end within " + Sweep.CLOSE
                        + " of β*",
                "Algorithm 1 from three starts, and the default fit, with the bars in the legend's order; a gap is 0%. A random start has"
                        + " standard normal entries; the automatic start is the one that trimem finds from the table alone.");
    }

    @Override
    public List<Sweep> sweeps(PaperModel model, Effort effort) {
        Levels near = model.algorithm(effort);
        return List.of(new Sweep(
                Abscissa.EPSILON,
                Ordinate.SUCCESS,
                List.of(
                        path("random start", near.with(Factor.START, Translation.Start.RANDOM)),
                        path("near start", near),
                        path("automatic start", near.with(Factor.START, Translation.Start.AUTO)),
                        path("default fit", model.defaultFit(effort)))));
    }

    private static Path path(String label, Levels point) {
        return new Path(label, point.over(Factor.EPSILON, EPSILONS));
    }

    @Override
    public Verdict judge(List<List<Curve>> panels) {
        List<Curve> curves = panels.get(0);
        return new Verdict(
                share(curves.get(0)) >= LEAST_SHARE,
                curves.stream()
                        .map(curve -> curve.label() + " " + Math.round(100 * share(curve)) + "%")
                        .collect(Collectors.joining(", ", "Runs that find β*: ", ".")));
    }

    private static double share(Curve curve) {
        return Arrays.stream(curve.y()).average().orElseThrow();
    }
}
