package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.numerics.RobustScale;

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

    private final Learner learner;
    private final double[] rowWeights;
    private final BitSet plausible;

    /**
     * For rows of those weights.
     *
     * @param plausible the rows whose cells give no reason to doubt them
     */
    Admission(Learner learner, double[] rowWeights, BitSet plausible) {
        this.learner = learner;
        this.rowWeights = rowWeights;
        this.plausible = plausible;
    }

    /** The fit of a misshapen Gaussian line, once every row that continues the others is in. */
    Learner.Lesson widened(Learner.Lesson first) {
        Learner.Lesson lesson = first;
        for (int round = 0; round < ROUNDS; round++) {
            HeldOut errors = learner.errors(lesson);
            for (int step = 0; step < WIDENINGS; step++) {
                double[] wider = within(Noise.of(errors, true).distances(errors), Noise.LIMIT, lesson.weights());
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

    /** A shrunk fit of any family, with the rows judged anew: the sparse fit left much unexplained, and judged by that. */
    Learner.Lesson rejudged(Learner.Lesson lesson) {
        double[] scores = learner.about(lesson).standardised();
        double[] own = IntStream.range(0, scores.length).filter(i -> lesson.weights()[i] > 0).mapToDouble(i -> scores[i]).toArray();
        double spread = RobustScale.of(own, 0.75).scale();
        double[] weights = within(Arrays.stream(scores).map(Math::abs).toArray(), NORMAL_LIMIT * spread, lesson.weights());
        return changes(weights, lesson.weights()) == 0 ? lesson : learner.learn(weights, lesson);
    }

    private double[] within(double[] distances, double limit, double[] before) {
        double[] weights = new double[distances.length];
        Arrays.setAll(weights, i -> distances[i] <= limit && (plausible.get(i) || before[i] > 0) ? rowWeights[i] : 0);
        return weights;
    }

    private static long changes(double[] weights, double[] others) {
        return IntStream.range(0, weights.length).filter(i -> weights[i] != others[i]).count();
    }
}
