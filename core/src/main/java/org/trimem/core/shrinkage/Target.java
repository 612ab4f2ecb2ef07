package org.trimem.core.shrinkage;

import java.util.Arrays;
import org.trimem.numerics.Vectors;

/**
 * What a line is to predict. Any family comes to this form, through its working response at some earlier fit.
 *
 * @param values each row's working response
 * @param weights each row's weight in least squares; zero for a row that is only predicted
 * @param counts how many times each row counts in judging a fit; zero for the same rows
 * @param loss how a fit is judged
 */
public record Target(double[] values, double[] weights, double[] counts, Loss loss) {
    /** The cost of a prediction. */
    @FunctionalInterface
    public interface Loss {
        /** −2 log-density of a row's response, up to a constant, at that linear predictor. */
        double of(int row, double predictor);
    }

    /** Each row's loss, times its count. */
    double[] losses(double[] predictors) {
        double[] losses = new double[predictors.length];
        Arrays.setAll(losses, i -> counts[i] == 0 ? 0 : counts[i] * loss.of(i, predictors[i]));
        return losses;
    }

    /** The sum of the losses; infinite if one is undefined. */
    public double total(double[] predictors) {
        double total = Vectors.sum(losses(predictors));
        return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
    }

    /** By how many standard errors the first predictors beat the second, row for row. */
    public double lead(double[] first, double[] second) {
        double[] gains = losses(second);
        Vectors.addScaled(gains, -1, losses(first));
        double mean = Vectors.sum(gains) / Vectors.sum(counts);
        double squares = 0;
        for (int i = 0; i < gains.length; i++) {
            squares += counts[i] == 0 ? 0 : Math.pow(gains[i] - counts[i] * mean, 2) / counts[i];
        }
        return mean == 0 ? 0 : Vectors.sum(gains) / Math.sqrt(squares);
    }
}
