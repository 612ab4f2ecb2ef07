package org.trimem.core.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.api.HeldOut;
import org.trimem.api.spi.Design;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The scores of some predictions.
 *
 * @param scores by name. The first is the main one
 * @param evidence against there being no skill, on the scale of χ² with one degree of freedom
 */
public record Skill(Map<String, Double> scores, double evidence) {
    /** That of a fit which has predicted no held-out row. */
    public static final Skill UNKNOWN = new Skill(Map.of(), Double.NaN);

    /** With no relation, Somers's D on that many events has about the variance 1 / (this × events). */
    private static final double SOMERS_PRECISION = 2.25;

    /**
     * What is to be predicted of a design's rows, {@code [part][row]}: the response, its share of the trials, or the indicator of each
     * of three classes or more.
     */
    public static double[][] observed(Design design) {
        double[] y = design.response();
        RowFacts facts = RowFacts.of(design);
        int classes =
                Objects.requireNonNull(design.units().response()).classes().size();
        return classes == 0
                ? new double[][] {
                    IntStream.range(0, y.length)
                            .mapToDouble(i -> y[i] / facts.total(i))
                            .toArray()
                }
                : IntStream.range(0, classes)
                        .mapToObj(c ->
                                Arrays.stream(y).map(own -> own == c ? 1 : 0).toArray())
                        .toArray(double[][]::new);
    }

    /** Whether one wrong response can spoil the scores of a design. Those of classes, shares and times are bounded. */
    public static boolean isFragile(Design design) {
        return RowFacts.of(design).leavesResponsesAlike() && !areClasses(observed(design));
    }

    private static boolean areClasses(double[][] observed) {
        return Arrays.stream(observed[0]).allMatch(y -> y == 0 || y == 1);
    }

    /** That of predictions of what is {@link #observed}, in rows of those weights. */
    public static Skill of(Design design, double[][] predicted, double[] weights) {
        double[][] observed = observed(design);
        double[] events = RowFacts.of(design).events();
        if (events.length > 0) {
            double concordance = Concordance.of(observed[0], i -> events[i] == 1, predicted[0], weights);
            double somers = Math.max(0, 2 * concordance - 1);
            return new Skill(
                    Map.of("concordance", concordance),
                    SOMERS_PRECISION * Vectors.dot(events, weights) * somers * somers);
        }
        double total = Vectors.sum(weights);
        double left = 0;
        double about = 0;
        for (int part = 0; part < observed.length; part++) {
            double mean = Vectors.sum(Vectors.times(observed[part], weights)) / total;
            left += squares(observed[part], predicted[part], weights);
            about += squares(observed[part], Vectors.filled(weights.length, mean), weights);
        }
        Map<String, Double> scores = new LinkedHashMap<>(Map.of(HeldOut.EXPLAINED, 1 - left / about));
        if (observed.length > 1) {
            scores.put(
                    "accuracy",
                    IntStream.range(0, weights.length)
                                    .mapToDouble(i ->
                                            weights[i] * observed[Vectors.argMax(Matrices.across(predicted, i))][i])
                                    .sum()
                            / total);
        } else if (areClasses(observed)) {
            scores.put("auc", Concordance.of(observed[0], i -> true, predicted[0], weights));
        } else {
            scores.put("rmse", design.units().responseScale() * Math.sqrt(left / total));
        }
        return new Skill(scores, total * Math.log(about / left));
    }

    private static double squares(double[] observed, double[] predicted, double[] weights) {
        double[] errors = observed.clone();
        Vectors.addScaled(errors, -1, predicted);
        return Vectors.sum(Vectors.times(weights, Vectors.times(errors, errors)));
    }
}
