package org.trimem.core.glm;

import java.util.stream.IntStream;
import org.trimem.core.leastsquares.FoldMoments;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.table.Subjects;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * A response as weighted least squares sees it, about a fit.
 *
 * @param values the working response
 * @param weights how much each row counts
 * @param informations the inverse of each value's variance
 * @param scores each row's residual about the fit, times that
 */
public record Target(double[] values, double[] weights, double[] informations, double[] scores) {
    /** That of the rows about a line, whose linear predictor has those offsets. No row asks for a move of more than {@code reach}. */
    public static Target about(Residuals about, double[] offsets, double[] weights, double reach) {
        double[] informations = new double[weights.length];
        double[] values = new double[weights.length];
        for (int i = 0; i < values.length; i++) {
            informations[i] = Math.max(about.informations()[i], Math.abs(about.scores()[i]) / reach);
            values[i] = informations[i] > 0
                    ? about.predictor().means()[i] - offsets[i] + about.scores()[i] / informations[i]
                    : 0;
        }
        return new Target(values, weights, informations, about.scores());
    }

    /** One of values that have no mean and unit variance, about no fit. */
    public static Target standard(double[] values, double[] weights) {
        return new Target(values, weights, Vectors.filled(values.length, 1), values);
    }

    /** Its moments with some columns. */
    public Moments moments(double[][] columns, Workers workers) {
        return Moments.of(columns, values, Vectors.times(weights, informations), workers);
    }

    /** The same as one fold's problem, on the columns at those positions. */
    public FoldMoments.Problem on(int[] open) {
        return new FoldMoments.Problem(open, values, Vectors.times(weights, informations));
    }

    /** Each row's score about a line through no column, among the rows of those weights; zero for the others. */
    public double[] centred(double[] members) {
        double[] curvatures = Vectors.times(members, informations);
        double mean = Vectors.dot(curvatures, values) / (Vectors.sum(curvatures) + Double.MIN_NORMAL);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> members[i] > 0 ? informations[i] * (values[i] - mean) : 0)
                .toArray();
    }

    /** The weighted sum of the squared residuals about the fit. */
    public double squares() {
        return Vectors.dot(
                weights,
                IntStream.range(0, scores.length)
                        .mapToDouble(i -> informations[i] > 0 ? scores[i] * scores[i] / informations[i] : 0)
                        .toArray());
    }

    /** The variance of a column's score, whether or not the noise is even and a subject's rows are independent. */
    public double scoreVariance(double[] cells, double mean, Subjects subjects) {
        double variance = 0;
        for (int u = 0; u < subjects.rows().length; u++) {
            double sum = 0;
            for (int i : subjects.rows()[u]) {
                sum += weights[i] * (cells[i] - mean) * scores[i];
            }
            variance += sum * sum / subjects.weights()[u];
        }
        return variance;
    }
}
