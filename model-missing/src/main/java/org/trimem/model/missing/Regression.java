package org.trimem.model.missing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gaussian;
import org.trimem.numerics.regression.Line;
import org.trimem.numerics.regression.Residuals;

/**
 * A regression on a few columns.
 *
 * @param columns those columns, by their rising numbers in the table
 * @param line its coefficients on them, its intercept and its noise
 * @param covariates their distribution
 * @param covariance that of the coefficients and, last, the intercept; empty if unknown
 */
record Regression(int[] columns, Line line, Gaussian covariates, double[][] covariance) {
    private static final String COVARIATES = "covariates";
    private static final String COVARIANCE = "covariance";

    static Regression of(Parameters parameters) {
        int[] columns = parameters.support();
        double sigma = parameters.dense(Parameters.SIGMA, 0, 1);
        double[] flat = parameters.dense(COVARIANCE);
        int size = flat.length == (columns.length + 1) * (columns.length + 1) ? columns.length + 1 : 0;
        return new Regression(
                columns,
                new Line(parameters.vector(0).values(), parameters.dense(Parameters.INTERCEPT, 0, 0), sigma * sigma),
                Gaussian.unpack(parameters.dense(COVARIATES), columns),
                Matrices.unflatten(flat, size));
    }

    Parameters toParameters() {
        return Parameters.of(vector())
                .withDense(Parameters.INTERCEPT, line.intercept())
                .withDense(Parameters.SIGMA, Math.sqrt(line.variance()))
                .withDense(COVARIATES, covariates.pack(columns))
                .withDense(COVARIANCE, Matrices.flatten(covariance));
    }

    SparseVector vector() {
        return SparseVector.of(columns, line.coefficients());
    }

    Filled fill(Design design) {
        return covariates.fill(design.columns(columns), design.rows());
    }

    Residuals residuals(Design design) {
        return new Residuals(fill(design), design.response(), line);
    }

    /** How each row fits. The line is least sure far from the other rows, and a row there is given that benefit. */
    List<LikelihoodModel.RowFit> rowFits(Design design) {
        Filled x = fill(design);
        Residuals residuals = new Residuals(x, design.response(), line);
        double[] doubt = covariance.length == 0
                ? new double[design.rows()]
                : quadraticForms(covariance, x.columns(), design.rows());
        double[] certain = {1};
        return IntStream.range(0, design.rows())
                .mapToObj(i -> new LikelihoodModel.RowFit(
                        certain, Tails.logChiSquared(residuals.squared(i) / (1 + doubt[i] / residuals.variance(i)), 1)))
                .toList();
    }

    /** zᵀ·matrix·z for each row, where z is the row's cells and then a 1. */
    static double[] quadraticForms(double[][] matrix, double[][] columns, int rows) {
        int last = columns.length;
        double[] forms = Vectors.filled(rows, matrix[last][last]);
        double[] pull = new double[rows];
        for (int a = 0; a < last; a++) {
            Arrays.fill(pull, 2 * matrix[a][last]);
            for (int b = 0; b <= a; b++) {
                Vectors.addScaled(pull, (a == b ? 1 : 2) * matrix[a][b], columns[b]);
            }
            Kernels.get().multiply(pull, columns[a], pull);
            Vectors.addScaled(forms, 1, pull);
        }
        return forms;
    }

    /** The standard errors in the table's units. */
    List<Component> standardErrors(Units units) {
        if (covariance.length == 0) {
            return List.of();
        }
        double[] origin = Arrays.copyOf(units.origin(columns), columns.length + 1);
        origin[columns.length] = 1;
        double atOrigin = Math.max(0, Vectors.dot(origin, Matrices.times(covariance, origin)));
        double[] errors = IntStream.range(0, columns.length)
                .mapToDouble(p -> Math.sqrt(Math.max(0, covariance[p][p])))
                .toArray();
        return List.of(new Component(
                0,
                Map.of(Parameters.INTERCEPT, units.responseScale() * Math.sqrt(atOrigin)),
                Map.of(Component.COEFFICIENTS, units.coefficients(SparseVector.of(columns, errors)))));
    }
}
