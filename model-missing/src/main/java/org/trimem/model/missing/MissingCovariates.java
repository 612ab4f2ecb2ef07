package org.trimem.model.missing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.numerics.Vectors;

/** {@code missing}: one regression with an intercept, whose selected covariates are jointly Gaussian and may have missing cells. */
public final class MissingCovariates extends IncompleteRegression {
    /** For the service loader. */
    public MissingCovariates() {}

    @Override
    public String name() {
        return "missing";
    }

    @Override
    public String summary() {
        return "One regression, whose covariates may be correlated and have missing cells";
    }

    /** σ² times the gradient of the response's log-likelihood, where a missing cell is an independent standard normal. */
    @Override
    RowFactors factors(double[][] selected, double[] y, Parameters at) {
        double[] beta = at.vector(0).values();
        double[] residuals = Vectors.filled(y.length, at.dense(Parameters.INTERCEPT, 0, 0));
        for (int p = 0; p < beta.length; p++) {
            Vectors.addScaled(residuals, beta[p], Vectors.clipped(selected[p], Double.POSITIVE_INFINITY));
        }
        Arrays.setAll(residuals, i -> y[i] - residuals[i]);
        double sigma = at.dense(Parameters.SIGMA, 0, 1);
        return new Residuals(residuals, hidden(selected, beta, y.length), sigma * sigma, at.vector(0));
    }

    private record Residuals(double[] values, double[] hidden, double noise, SparseVector beta) implements RowFactors {
        @Override
        public double gradient(int row, double cell, double coefficient) {
            double variance = noise + hidden[row];
            double clarity = noise / variance;
            return Double.isNaN(cell)
                    ? coefficient * clarity * (values[row] * values[row] / variance - 1)
                    : clarity * values[row] * cell;
        }

        @Override
        public double[] rowFactors() {
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> gradient(i, 1, 0))
                    .toArray();
        }
    }
}
