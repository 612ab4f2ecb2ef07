package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.core.em.Standing;
import org.trimem.core.shrinkage.Target;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * Decides which rows a single line rests on. The robust fit sets aside whatever a line with normal noise does not explain.
 * That is right only if the other rows bear that model out. If they fan out, bend or are skewed, the doubted rows may be
 * more of the same, and come back a few at a time for as long as they continue the others.
 */
final class Admission {
    /** A bend is followed in a few refits, each of which reaches rows that were too far for the last. */
    private static final int ROUNDS = 6;
    /** Rows that come back widen the noise, which lets in more. This many steps reach the end of a long tail. */
    private static final int WIDENINGS = 8;
    /** A change in less than this share of the rows is no reason for another refit. */
    private static final double SETTLED = 0.002;
    /** In standard deviations: where a row is set aside if the noise is normal. */
    private static final double NORMAL_LIMIT = 4;

    /** Overlapping rows cost the others a tenth or so of what the line explains; rows far on the wrong side cost most of it. */
    private static final double STILL_EXPLAINED = 0.7;

    private final Learner learner;
    private final double[] rowWeights;
    private final Standing rows;

    Admission(Learner learner, Standing rows) {
        this.learner = learner;
        this.rows = rows;
        rowWeights = rows.design().weights();
    }

    /**
     * The fit of a Gaussian line to the rows that belong.
     *
     * @param tolerant whether its errors are misshapen
     * @param shrunk whether the sparse fit left much unexplained, and so was a poor judge of the rows
     */
    Learner.Lesson ofNormal(Learner.Lesson first, boolean tolerant, boolean shrunk) {
        Learner.Lesson lesson = tolerant ? widened(first) : shrunk ? rejudged(first, rows.tame()) : first;
        int[] far = IntStream.range(0, rowWeights.length)
                .filter(i -> lesson.weights()[i] == 0 && !rows.tame().get(i))
                .toArray();
        return far.length == 0 ? lesson : new FarGroup(learner, rowWeights).heard(lesson, far, tolerant);
    }

    /** The same for another family. A class is never far from its prediction, so its rows come back together or not at all. */
    Learner.Lesson ofFamily(Learner.Lesson first) {
        return learner.isTwoValued() ? rejudged(withOverlap(first), new BitSet()) : rejudged(first, rows.plausible());
    }

    /** The rows that may come back. Garbage can hide in long tails, so beside any, a far row must be predicted roughly right. */
    private BitSet eligible(HeldOut errors) {
        BitSet eligible = (BitSet) rows.plausible().clone();
        if (errors.hasGarbage()) {
            BitSet absurd = errors.absurdResponses();
            rows.plausible().stream()
                    .filter(i -> (absurd.get(i) || !rows.near().get(i)) && !errors.isRoughlyRight(i))
                    .forEach(eligible::clear);
        }
        return eligible;
    }

    /** The fit of a misshapen Gaussian line, once every row that continues the others is in. */
    private Learner.Lesson widened(Learner.Lesson first) {
        BitSet eligible = eligible(learner.errors(first));
        Learner.Lesson lesson = first;
        for (int round = 0; round < ROUNDS; round++) {
            HeldOut errors = learner.errors(lesson);
            for (int step = 0; step < WIDENINGS; step++) {
                double[] wider =
                        within(Noise.of(errors, true).distances(errors), Noise.LIMIT, lesson.weights(), eligible);
                if (Arrays.equals(wider, errors.weights())) {
                    break;
                }
                errors = errors.with(wider);
            }
            if (changes(errors.weights(), lesson.weights()) <= (round == 0 ? 0 : SETTLED * rowWeights.length)) {
                break;
            }
            lesson = learner.learn(errors.weights(), lesson);
        }
        return lesson;
    }

    /** A fit of any family, with the rows judged anew by how far they lie from its held-out predictions. */
    private Learner.Lesson rejudged(Learner.Lesson first, BitSet eligible) {
        Learner.Lesson lesson = first;
        for (int round = 0; round < ROUNDS / 2; round++) {
            double[] before = lesson.weights();
            double[] sizes = Arrays.stream(learner.about(lesson).distances())
                    .map(Math::sqrt)
                    .toArray();
            double[] own = IntStream.range(0, sizes.length)
                    .filter(i -> before[i] > 0)
                    .mapToDouble(i -> sizes[i])
                    .toArray();
            double spread = Math.max(1, new OrderStatistics(own).quantile(0.75) / Tails.normalQuantile(0.875));
            double[] weights = within(sizes, NORMAL_LIMIT * spread, before, eligible);
            if (changes(weights, before) <= SETTLED * weights.length) {
                break;
            }
            lesson = learner.learn(weights, lesson);
        }
        return lesson;
    }

    /**
     * A fit of two classes with every plausible row, if the others are then still well explained. Such a row can be doubted
     * only for being on the wrong side, and each one that goes makes the line steeper, and the next look worse.
     */
    private Learner.Lesson withOverlap(Learner.Lesson first) {
        double[] weights = within(new double[rowWeights.length], 0, first.weights(), rows.plausible());
        if (changes(weights, first.weights()) <= SETTLED * weights.length) {
            return first;
        }
        Learner.Lesson joint = learner.learn(weights, first);

        Target others = first.target();
        double flat = others.total(Vectors.filled(weights.length, learner.flat().intercept()));
        double kept = flat - others.total(joint.blend().line().heldOut());
        double explained = flat - others.total(first.blend().line().heldOut());
        return kept >= STILL_EXPLAINED * explained ? joint : first;
    }

    /** The weights of the rows within a limit, among those that were in or may come back. */
    private double[] within(double[] distances, double limit, double[] before, BitSet eligible) {
        double[] weights = new double[distances.length];
        Arrays.setAll(weights, i -> distances[i] <= limit && (eligible.get(i) || before[i] > 0) ? rowWeights[i] : 0);
        return weights;
    }

    private static long changes(double[] weights, double[] others) {
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] != others[i])
                .count();
    }
}
