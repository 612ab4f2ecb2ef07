package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.Trait;
import org.trimem.core.em.Expectation;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.family.Binomial;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.UnimodalNoise;
import org.trimem.numerics.Vectors;

/** Signs that a family does not suit the rows, in plain words. */
final class Misfit {
    /** At a maximum, the next step is nil. Where classes are separated it stays near 1, however far the line has gone. */
    private static final double RUNAWAY = 0.5;

    /** Scatter of this many times the family's variance makes the standard errors too small by 30%. */
    private static final double OVERDISPERSED = 2;

    /** Steps that take a line from under its weak prior to the likelihood's own maximum, if there is one. */
    private static final int FREEING_STEPS = 2;

    private Misfit() {}

    /** From the rows that were not flagged. */
    static List<String> of(FitTask good, Parameters at, Form form) {
        SavedLines saved = SavedLines.of(at, form);
        Expectation<Lines> fit = Errors.trusting(good.design(), saved, at);
        return saved.form().response().trait() == Trait.SCALED_RESPONSE
                ? ofNoise(fit.components())
                : ofFamily(fit, saved);
    }

    /** Noise may have any one peak. Outliers past the trim would otherwise pass in silence for its long tail. */
    private static List<String> ofNoise(Lines lines) {
        double[] errors = lines.irls().response().y().clone();
        Vectors.addScaled(errors, -1, lines.about(0).predictor().means());
        return lines.size() > 1 || UnimodalNoise.hasOnePeak(errors)
                ? List.of()
                : List.of(
                        "The rows that were kept fall in separate groups about the line, so more are bad than --trim allows, or they follow several lines. Raise --trim, or try --model mor.");
    }

    private static List<String> ofFamily(Expectation<Lines> fit, SavedLines saved) {
        Family family = saved.form().response().family();
        List<String> warnings = new ArrayList<>();
        if (saved.isShrunk()
                ? separates(fit.components())
                : IntStream.range(0, fit.components().size()).anyMatch(k -> runsAway(fit, k))) {
            warnings.add(
                    "The selected columns separate the responses, so the likelihood has no maximum. The coefficients are kept finite, but their sizes and standard errors mean little.");
        }
        double scatter = IntStream.range(0, fit.components().size())
                        .mapToDouble(k ->
                                Vectors.dot(fit.weights()[k], fit.components().distances(k)))
                        .sum()
                / Vectors.sum(fit.sizes());
        if (family.shapeNames().isEmpty() && scatter > OVERDISPERSED) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The responses scatter %.1f times as much as family \"%s\" allows, so good rows may be flagged and the standard errors are too small. Try %s.",
                    scatter,
                    family.name(),
                    family instanceof Binomial
                            ? "--model mor"
                            : "one with a dispersion, such as --family negative-binomial"));
        }
        return warnings;
    }

    /** Only a row that has run out of information, where the link is flat, can be moved at no cost. */
    private static boolean runsAway(Expectation<Lines> fit, int component) {
        Irls irls = fit.components().irls();
        double[] weights = fit.weights()[component];
        FittedLine line = Stream.iterate(
                        fit.components().each().get(component), last -> irls.step(last, last.penalty(), weights))
                .skip(FREEING_STEPS)
                .findFirst()
                .orElseThrow();
        double[] moved =
                irls.step(line, line.penalty(), weights).about().predictor().means();
        return IntStream.range(0, moved.length)
                .anyMatch(i -> Math.abs(moved[i] - line.about().predictor().means()[i])
                                > RUNAWAY * irls.response().unit()
                        && line.about().informations()[i] < 1
                        && 2 * weights[i] > 1);
    }

    /** Whether a shrunk line of few columns has every row of two classes on its own side. Many columns always do. */
    private static boolean separates(Lines lines) {
        double[] logDensities = lines.logDensities(0);
        return lines.columns().length * FreeLines.ROWS_PER_COEFFICIENT < logDensities.length
                && Arrays.stream(logDensities).allMatch(logDensity -> logDensity > Math.log(0.5) && logDensity <= 0);
    }
}
