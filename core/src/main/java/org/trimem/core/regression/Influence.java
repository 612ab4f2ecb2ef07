package org.trimem.core.regression;

import java.util.Arrays;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/**
 * How far each row has pulled a single line to itself. A row is judged by the line that the others give, so that it cannot
 * hide that way; and where that line is unsure, far from the others, it gets the benefit of the doubt.
 *
 * @param freedom each row's weight, less the part that the line has used up
 * @param stretches what turns each row's distance into that from the line without it
 */
record Influence(double[] freedom, double[] stretches) {
    /** A row that alone fixes a coefficient has no residual, and nothing to divide it by. */
    private static final double LEAST_FREE = 1e-9;

    /** For a line on those columns, whose coefficients and, last, intercept have that covariance. */
    static Influence of(double[][] covariance, double[][] columns, double[] informations, double[] weights) {
        double[] doubts = doubts(covariance, columns, weights.length);
        double[] freedom = new double[weights.length];
        double[] stretches = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            double doubt = Math.max(0, doubts[i] * informations[i]);
            double free = Math.max(LEAST_FREE, 1 - Math.min(1, weights[i]) * doubt);
            freedom[i] = weights[i] * free;
            stretches[i] = 1 / (free * (free + doubt));
        }
        return new Influence(freedom, stretches);
    }

    /** The variance of the fitted line at each row: zᵀ·covariance·z, where z is the row's cells and then a 1. */
    static double[] doubts(double[][] covariance, double[][] columns, int rows) {
        int last = columns.length;
        double[] forms = Vectors.filled(rows, covariance[last][last]);
        double[] pull = new double[rows];
        for (int a = 0; a < last; a++) {
            Arrays.fill(pull, 2 * covariance[a][last]);
            for (int b = 0; b <= a; b++) {
                Vectors.addScaled(pull, (a == b ? 1 : 2) * covariance[a][b], columns[b]);
            }
            Kernels.get().multiply(pull, columns[a], pull);
            Vectors.addScaled(forms, 1, pull);
        }
        return forms;
    }
}
