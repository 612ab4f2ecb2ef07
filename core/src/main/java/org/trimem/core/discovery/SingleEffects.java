package org.trimem.core.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.glm.Target;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The sum of single effects (Wang, Sarkar, Carbonetto and Stephens, 2020). Each effect is that of one column or of none, and each in turn
 * gets its exact posterior given the means of the others. An effect acts on all the targets, with a size of its own in each. The more effects
 * there are, the likelier one more is, as under a uniform prior on their number (Scott and Berger, 2010).
 */
final class SingleEffects {
    /** The standard deviations that an effect may have, all equally likely, in those of the noise. */
    private static final double[] SIZES = {0.05, 0.2, 0.8, 3.2, 50};

    /** Bounds the cost. A list of more is no short list. */
    private static final int MOST_EFFECTS = 100;

    /** Rounds over the effects after the last is added. Early picks among correlated columns give way within a few. */
    private static final int MOST_ROUNDS = 20;

    /** An effect that is this likely to be one column's is added, since the next round may settle it. */
    private static final double PROMISING = 0.2;

    /** A round that moves no probability by this much is the last. */
    private static final double SETTLED = 0.005;

    /** Under this probability, a column's part in an effect is left out of the others' residuals. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The relative variance of a squared product of two normal variables: how far chance inflates a sandwich, times the subjects. */
    private static final double SANDWICH_NOISE = 8;

    private final List<Part> parts;
    private final double[] logPriors;
    private final List<Effect> effects = new ArrayList<>();

    /**
     * One effect.
     *
     * @param probabilities that it is each column's. The rest is that of there being none
     * @param means its expected coefficients, {@code [target][column]}
     * @param explained the sums of products of each column with its expected contribution, likewise
     */
    private record Effect(double[] probabilities, double[][] means, double[][] explained) {
        /** The probability of its likeliest column. */
        double placed() {
            return probabilities[Vectors.argMax(probabilities)];
        }
    }

    /** One target, and what the effects leave of it. */
    private static final class Part {
        private final Moments moments;
        private final double rows;

        /** What the fit left of the target's sum of squares. */
        private final double leftByFit;

        /** Each column's sum of squares, and how far the variance of its score exceeds that. */
        private final double[] squares;

        private final double[] inflations;

        /** The sums of products of each column with the residual, and the sum of the effects' coefficients. */
        private final double[] pulls;

        private final double[] coefficients;

        Part(Target target, double[][] columns, Subjects subjects, Workers workers) {
            moments = target.moments(columns, workers);
            rows = Vectors.sum(target.weights());
            leftByFit = target.squares();
            double[] curvatures = Vectors.times(target.weights(), target.informations());
            double[] means = moments.means();
            squares = IntStream.range(0, columns.length)
                    .mapToDouble(j -> Math.max(
                            0,
                            Vectors.dot(curvatures, Vectors.times(columns[j], columns[j]))
                                    - moments.weight() * means[j] * means[j]))
                    .toArray();
            double chance = 1 + Math.sqrt(SANDWICH_NOISE / subjects.rows().length);
            inflations = IntStream.range(0, columns.length)
                    .mapToDouble(j -> Math.max(
                            1,
                            target.scoreVariance(columns[j], means[j], subjects)
                                    / (chance * squares[j] + Double.MIN_NORMAL)))
                    .toArray();
            pulls = Vectors.scaled(moments.withTarget(), moments.weight());
            coefficients = new double[columns.length];
        }

        /** The fit's noise, and whatever the fit explained that the effects do not. */
        double dispersion() {
            double left =
                    moments.weight() * (moments.targetVariance() - Vectors.dot(coefficients, moments.withTarget()))
                            - Vectors.dot(coefficients, pulls);
            return 1 + Math.max(0, left - leftByFit) / rows;
        }
    }

    /** On columns with no missing cell, of which an effect is each one's with those prior odds against being none's. */
    SingleEffects(List<Target> targets, double[][] columns, double[] logPriors, Subjects subjects, Workers workers) {
        this.logPriors = logPriors;
        parts = targets.stream()
                .map(target -> new Part(target, columns, subjects, workers))
                .toList();
    }

    /** For each effect, the probability that it is each column's. Effects are added while the rows call for one more. */
    List<double[]> fit() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double moved = 0;
            for (int e = 0; e < effects.size(); e++) {
                Effect last = effects.get(e);
                double[] dispersions = dispersions();
                count(last, -1);
                effects.set(e, posterior(dispersions, placedEffects() - last.placed()));
                count(effects.get(e), 1);
                moved = Math.max(
                        moved,
                        Vectors.distance(last.probabilities(), effects.get(e).probabilities()));
            }
            int before = effects.size();
            grow();
            if (moved < SETTLED && effects.size() == before) {
                break;
            }
        }
        return effects.stream().map(Effect::probabilities).toList();
    }

    private void grow() {
        while (effects.size() < Math.min(MOST_EFFECTS, logPriors.length + 1)) {
            Effect next = posterior(dispersions(), placedEffects());
            // One that only the prior calls for is spread over all columns, and would take a share of every weak
            // effect.
            double there = Vectors.sum(next.probabilities());
            if (there <= (1 + placedEffects()) * (1 - there) && next.placed() < PROMISING) {
                return;
            }
            effects.add(next);
            count(next, 1);
        }
    }

    /** The correlation of two columns. */
    double correlation(int one, int other) {
        Moments moments = parts.get(0).moments;
        return moments.with(one)[other]
                / Math.sqrt(moments.with(one)[one] * moments.with(other)[other] + Double.MIN_NORMAL);
    }

    private double placedEffects() {
        return effects.stream().mapToDouble(Effect::placed).sum();
    }

    private double[] dispersions() {
        return parts.stream().mapToDouble(Part::dispersion).toArray();
    }

    private void count(Effect effect, int sign) {
        for (int t = 0; t < parts.size(); t++) {
            Vectors.addScaled(parts.get(t).pulls, -sign, effect.explained()[t]);
            Vectors.addScaled(parts.get(t).coefficients, sign, effect.means()[t]);
        }
    }

    /** The single effect on the residuals of that many others, by Wakefield's (2009) Bayes factor of each column at each size. */
    private Effect posterior(double[] dispersions, double others) {
        double[] probabilities = Arrays.copyOf(logPriors, logPriors.length + 1);
        double[][] means = new double[parts.size()][logPriors.length];
        for (int j = 0; j < logPriors.length; j++) {
            probabilities[j] += Math.log1p(others) + logBayesFactor(j, dispersions, means);
        }
        Vectors.softmax(probabilities);
        double[] ofColumns = Arrays.stream(probabilities, 0, logPriors.length)
                .map(probability -> probability < NEGLIGIBLE ? 0 : probability)
                .toArray();
        Arrays.setAll(means, t -> Vectors.times(means[t], ofColumns));
        return new Effect(
                ofColumns,
                means,
                IntStream.range(0, means.length)
                        .mapToObj(t -> Vectors.scaled(
                                parts.get(t).moments.times(means[t]),
                                parts.get(t).moments.weight()))
                        .toArray(double[][]::new));
    }

    /** It also sets the column's expected coefficients, were the effect its own. */
    private double logBayesFactor(int column, double[] dispersions, double[][] means) {
        double[] bySize = new double[SIZES.length];
        double[][] kept = new double[parts.size()][SIZES.length];
        for (int t = 0; t < kept.length; t++) {
            Part part = parts.get(t);
            double variance = dispersions[t] * part.inflations[column] * part.squares[column];
            double statistic = variance > 0 ? part.pulls[column] * part.pulls[column] / variance : 0;
            for (int s = 0; s < SIZES.length; s++) {
                double ratio = SIZES[s] * SIZES[s] * part.rows / part.inflations[column];
                kept[t][s] = ratio / (1 + ratio);
                bySize[s] += (kept[t][s] * statistic - Math.log1p(ratio)) / 2;
            }
        }
        double logSum = Vectors.softmax(bySize);
        for (int t = 0; t < kept.length; t++) {
            Part part = parts.get(t);
            means[t][column] = part.squares[column] > 0
                    ? Vectors.dot(bySize, kept[t]) * part.pulls[column] / part.squares[column]
                    : 0;
        }
        return logSum - Math.log(SIZES.length);
    }
}
