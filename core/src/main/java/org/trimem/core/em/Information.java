package org.trimem.core.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;

/** From information to a covariance and standard errors, taking the selected columns as given. */
public final class Information {

    /** A variance inflation factor over this is finite by rounding alone. */
    private static final double MOST_INFLATION = 1e10;

    private Information() {}

    /** The inverse, unless some value is a combination of the others, as the levels of a factor are of the intercept. */
    public static Optional<double[][]> inverse(double[][] information) {
        return Spd.attempt(information)
                .map(Spd::inverse)
                .filter(inverse -> IntStream.range(0, inverse.length)
                        .allMatch(a -> information[a][a] * inverse[a][a] < MOST_INFLATION));
    }

    /**
     * One cluster's rows, for standard errors that take each value alone: a cluster has too many to invert their information
     * together. Each is what known labels would give, less what the doubt about them takes away, so they are somewhat low
     * where clusters overlap much.
     *
     * @param weights how much each row counts for the cluster
     * @param doubts the variance of that, over the row's label
     * @param rows the weight of all the rows
     * @param members the rows that count enough to move a standard error
     */
    public record Membership(double[] weights, double[] doubts, double rows, int[] members) {
        /** The share of the information that is taken to be left at least, since the estimate of the loss is noisy. */
        private static final double LEAST_LEFT = 0.1;

        /** A share of the largest weight. */
        private static final double NEGLIGIBLE = 1e-12;

        /** From the rows' weights in the cluster, and in all. */
        public static Membership of(double[] weights, double[] rowWeights) {
            double[] doubts = new double[weights.length];
            Arrays.setAll(doubts, i -> weights[i] > 0 ? weights[i] * (1 - weights[i] / rowWeights[i]) : 0);
            return new Membership(
                    weights,
                    doubts,
                    Vectors.sum(rowWeights),
                    Vectors.support(Vectors.withoutSmall(weights, NEGLIGIBLE)));
        }

        /** The standard error of the cluster's mean in a column, which may have missing cells. */
        public double meanError(double[] cells, double mean) {
            double known = 1e-9;
            double squares = 0;
            double doubted = 0;
            for (int i : members) {
                if (!Double.isNaN(cells[i])) {
                    double square = (cells[i] - mean) * (cells[i] - mean);
                    known += weights[i];
                    squares += weights[i] * square;
                    doubted += doubts[i] * square;
                }
            }
            return squares == 0 ? 0 : Math.sqrt(squares / Math.max(LEAST_LEFT, 1 - doubted / squares)) / known;
        }

        /** The standard error of the cluster's share. */
        public double shareError() {
            double share = Vectors.sum(weights) / rows;
            double known = rows * share * (1 - share);
            return known > 0 ? known / rows / Math.sqrt(Math.max(LEAST_LEFT * known, known - Vectors.sum(doubts))) : 0;
        }
    }

    /**
     * The covariance of the root of an estimating equation, which needs no likelihood (Huber, 1967).
     *
     * @param bread minus the derivative of the equation's sum in the values
     * @param meat the sum of the outer products of the rows' terms
     */
    public static Optional<double[][]> sandwich(double[][] bread, double[][] meat) {
        return inverse(bread)
                .map(inverse ->
                        inverse.length == 0 ? inverse : Products.combine(Products.combine(inverse, meat), inverse));
    }

    /** The standard error of a linear combination of the first few values. */
    public static double error(double[][] covariance, double[] combination) {
        double[] whole = Arrays.copyOf(combination, covariance.length);
        return Math.sqrt(Math.max(0, Vectors.dot(whole, Matrices.times(covariance, whole))));
    }

    /** The standard error of each value. */
    public static double[] errors(double[][] covariance) {
        return IntStream.range(0, covariance.length)
                .mapToDouble(a -> Math.sqrt(Math.max(0, covariance[a][a])))
                .toArray();
    }

    /** The standard error of a linear predictor at the table's origin, whose intercept follows its coefficients. */
    public static double interceptError(double[][] covariance, int[] support, Units units) {
        return units.responseScale() * error(covariance, origin(support, units, covariance.length));
    }

    private static double[] origin(int[] support, Units units, int values) {
        double[] origin = Arrays.copyOf(units.origin(support), values);
        origin[support.length] = 1;
        return origin;
    }

    /** The correlations of that intercept and then the coefficients, as the rows of a lower triangle without its diagonal. */
    public static List<List<Double>> correlations(double[][] covariance, int[] support, Units units) {
        double[] origin = origin(support, units, covariance.length);
        double[] withIntercept = Matrices.times(covariance, origin);
        double intercept = error(covariance, origin);
        double[] errors = errors(covariance);
        List<List<Double>> rows = new ArrayList<>(List.of(List.of()));
        for (int a = 0; a < support.length; a++) {
            List<Double> row = new ArrayList<>(List.of(correlation(withIntercept[a], errors[a], intercept)));
            for (int b = 0; b < a; b++) {
                row.add(correlation(covariance[a][b], errors[a], errors[b]));
            }
            rows.add(row);
        }
        return rows;
    }

    private static double correlation(double covariance, double one, double other) {
        double correlation = covariance / (one * other);
        return Double.isFinite(correlation) ? correlation : 0;
    }
}
