package org.trimem.core.multinomial;

import java.util.Arrays;
import org.trimem.core.select.Ebic;
import org.trimem.numerics.Vectors;

/**
 * The contamination of a response of classes: a share of the rows have a label that was drawn at random.
 *
 * @param weights each row's weight, times the probability that its label is its own
 * @param criterion −2 log-likelihood of the rows, with the BIC's penalty if the share is not zero
 * @param flagged the share of the rows that are more likely wrong than not
 */
record WrongLabels(double[] weights, double criterion, double flagged) {
    /** EM steps on the share. Its likelihood is flat by then. */
    private static final int STEPS = 20;

    /** That which suits rows whose labels, of that many, have those log-probabilities. The share is at most the trim. */
    static WrongLabels of(double[] logs, int classes, double[] rowWeights, double trim) {
        WrongLabels some = assumed(logs, classes, rowWeights, trim);
        double plain = -2 * Vectors.dot(rowWeights, logs);
        return some.criterion < plain ? some : new WrongLabels(rowWeights, plain, 0);
    }

    /** The same, if some labels are wrong whether or not the rows bear that out. */
    static WrongLabels assumed(double[] logs, int classes, double[] rowWeights, double trim) {
        double total = Vectors.sum(rowWeights);
        double[] chances = Arrays.stream(logs).map(Math::exp).toArray();
        double[] wrong = new double[logs.length];
        double share = trim / 2;
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < wrong.length; i++) {
                wrong[i] = share / (share + (1 - share) * classes * chances[i]);
            }
            share = Math.min(trim, Vectors.dot(wrong, rowWeights) / total);
        }
        double criterion = Ebic.ofValues(1, total);
        double[] weights = new double[logs.length];
        double flagged = 0;
        for (int i = 0; i < wrong.length; i++) {
            criterion -= 2 * rowWeights[i] * Math.log(share / classes + (1 - share) * chances[i]);
            weights[i] = rowWeights[i] * (1 - wrong[i]);
            flagged += 2 * wrong[i] > 1 ? 1.0 / wrong.length : 0;
        }
        return new WrongLabels(weights, criterion, flagged);
    }
}
