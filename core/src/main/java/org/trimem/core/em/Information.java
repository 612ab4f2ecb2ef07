package org.trimem.core.em;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;

/** The one routine for standard errors: from information to a covariance, taking the selected columns as given. */
public final class Information {
    /** A row whose component is this certain hides no information. */
    private static final double CERTAIN = 1 - 1e-9;

    /** A variance inflation factor over this is finite by rounding alone. */
    private static final double MOST_INFLATION = 1e10;

    private Information() {}

    /**
     * What one component knows of its own values.
     *
     * @param known the information that its rows would give, were their components known
     * @param scores for a row, the derivative of its log-density in each value
     */
    public record Part(double[][] known, IntFunction<double[]> scores) {}

    /**
     * The covariance of a mixture's estimates.
     *
     * @param parts that of each part's own values
     * @param shareErrors the standard error of each component's share
     */
    public record Covariance(List<double[][]> parts, double[] shareErrors) {}

    /**
     * Inverts the observed information: what known components would give, less the variance of each row's score over
     * them (Louis, 1982). It is empty if the rows do not determine the values.
     */
    public static Optional<Covariance> ofMixture(List<Part> parts, Expectation<?> fit) {
        int count = parts.size();
        int[] firsts = new int[count + 1];
        Arrays.setAll(firsts, k -> k == 0 ? 0 : firsts[k - 1] + parts.get(k - 1).known().length);
        // The shares' logits against the last component follow the parts' values.
        double[][] matrix = new double[firsts[count] + count - 1][firsts[count] + count - 1];
        double[] trust = fit.trust();
        for (int k = 0; k < count; k++) {
            double[][] known = parts.get(k).known();
            for (int a = 0; a < known.length; a++) {
                Vectors.addScaled(matrix[firsts[k] + a], firsts[k], 1, known[a]);
            }
            if (k < count - 1) {
                Vectors.addScaled(
                        matrix[firsts[count] + k], Vectors.sum(trust), shareSlopes(fit.shares(), k, matrix.length));
            }
        }
        for (int i = 0; i < trust.length && count > 1; i++) {
            subtractDoubt(matrix, parts, firsts, fit, i, trust[i]);
        }
        return inverse(matrix)
                .map(inverse -> new Covariance(
                        IntStream.range(0, count)
                                .mapToObj(k -> Matrices.block(
                                        inverse,
                                        IntStream.range(firsts[k], firsts[k + 1])
                                                .toArray()))
                                .toList(),
                        IntStream.range(0, count)
                                .mapToDouble(k -> error(inverse, shareSlopes(fit.shares(), k, inverse.length)))
                                .toArray()));
    }

    /** The inverse, unless some value is a combination of the others, as the levels of a factor are of the intercept. */
    private static Optional<double[][]> inverse(double[][] information) {
        return Spd.attempt(information)
                .map(Spd::inverse)
                .filter(inverse -> IntStream.range(0, inverse.length)
                        .allMatch(a -> information[a][a] * inverse[a][a] < MOST_INFLATION));
    }

    private static void subtractDoubt(
            double[][] matrix, List<Part> parts, int[] firsts, Expectation<?> fit, int row, double trust) {
        int count = parts.size();
        if (Arrays.stream(fit.weights()).anyMatch(weights -> weights[row] >= CERTAIN * trust)) {
            return;
        }
        double[] mean = new double[matrix.length];
        for (int k = 0; k < count; k++) {
            double[] score = new double[matrix.length];
            Vectors.addScaled(score, firsts[k], 1, parts.get(k).scores().apply(row));
            for (int a = 0; a < count - 1; a++) {
                score[firsts[count] + a] = (a == k ? 1 : 0) - fit.shares()[a];
            }
            Matrices.addOuter(matrix, -fit.weights()[k][row], score);
            Vectors.addScaled(mean, fit.weights()[k][row] / trust, score);
        }
        Matrices.addOuter(matrix, trust, mean);
    }

    /** The derivative of one share in every value. */
    private static double[] shareSlopes(double[] shares, int component, int values) {
        double[] slopes = new double[values];
        for (int a = 0; a < shares.length - 1; a++) {
            slopes[values - (shares.length - 1) + a] = shares[component] * ((a == component ? 1 : 0) - shares[a]);
        }
        return slopes;
    }

    /**
     * One cluster's rows, for standard errors that take each value alone: a cluster has too many to invert their information
     * together. Each is what known labels would give, less what the doubt about them takes away, so they are somewhat low
     * where clusters overlap much.
     *
     * @param weights how much each row counts for the cluster
     * @param doubts the variance of that, over the row's label
     * @param rows the weight of all the rows
     */
    public record Membership(double[] weights, double[] doubts, double rows) {
        /** The share of the information that is taken to be left at least, since the estimate of the loss is noisy. */
        private static final double LEAST_LEFT = 0.1;

        /** From the rows' weights in the cluster, and in all. */
        public static Membership of(double[] weights, double[] rowWeights) {
            double[] doubts = new double[weights.length];
            Arrays.setAll(doubts, i -> weights[i] > 0 ? weights[i] * (1 - weights[i] / rowWeights[i]) : 0);
            return new Membership(weights, doubts, Vectors.sum(rowWeights));
        }

        /** The standard error of the cluster's mean in a column, which may have missing cells. */
        public double meanError(double[] cells, double mean) {
            double known = 1e-9;
            double squares = 0;
            double doubted = 0;
            for (int i = 0; i < cells.length; i++) {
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
        double[] origin = Arrays.copyOf(units.origin(support), support.length + 1);
        origin[support.length] = 1;
        return units.responseScale() * error(covariance, origin);
    }
}
