package org.trimem.model.mor;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Line;
import org.trimem.numerics.regression.Residuals;

/** Standard errors of a mixture of regressions, from the observed information (Louis, 1982). */
final class Information {
    private final Mixture mixture;
    private final List<int[]> used;
    /** Where each line's parameters begin: its coefficients, its intercept, its σ. The weights' logits follow the last. */
    private final int[] offsets;

    private final int logits;
    private final double[][] matrix;

    Information(Mixture mixture, Filled x, double[] y) {
        this.mixture = mixture;
        int count = mixture.size();
        used = mixture.lines().stream().map(Line::used).toList();
        offsets = new int[count + 1];
        for (int k = 0; k < count; k++) {
            offsets[k + 1] = offsets[k] + used.get(k).length + 2;
        }
        logits = offsets[count];
        matrix = new double[logits + count - 1][logits + count - 1];
        Membership rows = Membership.of(mixture, x, y);
        for (int i = 0; i < y.length; i++) {
            addRow(rows, x, i);
        }
        for (int a = 0; a < count - 1; a++) {
            Vectors.addScaled(matrix[logits + a], y.length, weightSlopes(a));
        }
    }

    /** Adds the information that the row would give if its line were known, less the variance of its score over the lines. */
    private void addRow(Membership rows, Filled x, int row) {
        double[] meanScore = new double[matrix.length];
        for (int k = 0; k < mixture.size(); k++) {
            double responsibility = rows.responsibilities()[k][row];
            Residuals about = rows.residuals().get(k);
            double variance = about.variance(row);
            int intercept = offsets[k + 1] - 2;
            double[] covariates = new double[matrix.length];
            for (int p = 0; p < used.get(k).length; p++) {
                covariates[offsets[k] + p] = x.columns()[used.get(k)[p]][row];
            }
            covariates[intercept] = 1;
            for (int a = offsets[k]; a <= intercept; a++) {
                Vectors.addScaled(matrix[a], responsibility / variance * covariates[a], covariates);
            }
            matrix[intercept + 1][intercept + 1] += 2 * responsibility * about.clarity(row) / variance;

            double[] score = Vectors.scaled(covariates, about.value(row) / variance);
            score[intercept + 1] =
                    (about.squared(row) - 1) * Math.sqrt(mixture.lines().get(k).variance()) / variance;
            for (int a = 0; a < mixture.size() - 1; a++) {
                score[logits + a] = (a == k ? 1 : 0) - mixture.weights()[a];
            }
            Matrices.addOuter(matrix, -responsibility, score);
            Vectors.addScaled(meanScore, responsibility, score);
        }
        Matrices.addOuter(matrix, 1, meanScore);
    }

    /** The derivative of one weight in every parameter. */
    private double[] weightSlopes(int line) {
        double[] slopes = new double[matrix.length];
        for (int a = 0; a < mixture.size() - 1; a++) {
            slopes[logits + a] = mixture.weights()[line] * ((a == line ? 1 : 0) - mixture.weights()[a]);
        }
        return slopes;
    }

    /** The standard errors in the table's units; none if the information is singular. */
    List<Component> standardErrors(Units units) {
        return Spd.attempt(matrix)
                .map(Spd::inverse)
                .map(covariance -> IntStream.range(0, mixture.size())
                        .mapToObj(k -> component(k, covariance, units))
                        .toList())
                .orElse(List.of());
    }

    private Component component(int line, double[][] covariance, Units units) {
        int[] support = mixture.vector(mixture.lines().get(line)).support();
        int first = offsets[line];
        int sigma = offsets[line + 1] - 1;
        double[] origin = new double[matrix.length];
        System.arraycopy(units.origin(support), 0, origin, first, support.length);
        origin[sigma - 1] = 1;
        double[] errors = IntStream.range(first, first + support.length)
                .mapToDouble(a -> Math.sqrt(covariance[a][a]))
                .toArray();
        return new Component(
                error(covariance, weightSlopes(line)),
                Map.of(
                        Parameters.INTERCEPT,
                        units.responseScale() * error(covariance, origin),
                        Parameters.SIGMA,
                        units.responseScale() * Math.sqrt(covariance[sigma][sigma])),
                Map.of(Component.COEFFICIENTS, units.coefficients(SparseVector.of(support, errors))));
    }

    private static double error(double[][] covariance, double[] combination) {
        return Math.sqrt(Math.max(0, Vectors.dot(combination, Matrices.times(covariance, combination))));
    }
}
