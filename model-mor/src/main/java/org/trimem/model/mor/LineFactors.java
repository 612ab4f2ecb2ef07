package org.trimem.model.mor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.FactoredModel;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * One line's part in the E-step of Gaussian lines. A row's variance is the noise plus the squared coefficients of its missing cells.
 *
 * @param beta the line's coefficients
 * @param noise its noise variance
 * @param residuals each row's response less its prediction
 * @param variances the variance of each
 * @param responsibilities each row's probability of each line, {@code [line][row]}
 * @param line which of the lines this is
 */
record LineFactors(
        SparseVector beta, double noise, double[] residuals, double[] variances, double[][] responsibilities, int line)
        implements FactoredModel.Factors {

    /** For the rows that have those cells in the selected columns. */
    static List<LineFactors> of(double[][] selected, double[] y, Parameters at) {
        int count = at.vectors().size();
        int[] support = at.support();
        double[][] responsibilities = new double[count][y.length];
        List<LineFactors> lines = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double sigma = at.dense(Parameters.SIGMA, k, 1);
            double[] residuals = Vectors.filled(y.length, at.dense(Parameters.INTERCEPT, k, 0));
            double[] variances = new double[y.length];
            for (int p = 0; p < support.length; p++) {
                double coefficient = at.vector(k).get(support[p]);
                for (int i = 0; i < y.length && coefficient != 0; i++) {
                    boolean absent = Double.isNaN(selected[p][i]);
                    residuals[i] += absent ? 0 : coefficient * selected[p][i];
                    variances[i] += absent ? coefficient * coefficient : 0;
                }
            }
            double logWeight = Math.log(at.dense(Parameters.WEIGHT, k, 1.0 / count));
            for (int i = 0; i < y.length; i++) {
                residuals[i] = y[i] - residuals[i];
                boolean whole = variances[i] == 0;
                variances[i] += sigma * sigma;
                responsibilities[k][i] = logWeight
                        + (whole
                                ? Tails.logNormal(0, variances[i]) - residuals[i] * residuals[i] / (2 * variances[i])
                                : Tails.logNormal(residuals[i], variances[i]));
            }
            lines.add(new LineFactors(at.vector(k), sigma * sigma, residuals, variances, responsibilities, k));
        }
        double[][] found =
                Posteriors.of(count, k -> responsibilities[k], (k, i) -> 0).probabilities();
        System.arraycopy(found, 0, responsibilities, 0, count);
        return lines;
    }

    /** One row's gradient in a column that has that cell and that coefficient. */
    double gradient(int row, double cell, double coefficient) {
        double clarity = noise / variances[row];
        double own = Double.isNaN(cell)
                ? coefficient * clarity * (residuals[row] * residuals[row] / variances[row] - 1)
                : clarity * residuals[row] * cell;
        return responsibilities[line][row] * own;
    }

    @Override
    public double[] rowFactors() {
        return IntStream.range(0, residuals.length)
                .mapToDouble(i -> gradient(i, 1, 0))
                .toArray();
    }

    @Override
    public void toGradients(int column, double[] cells) {
        double coefficient = beta.get(column);
        Arrays.setAll(cells, i -> gradient(i, cells[i], coefficient));
    }

    @Override
    public boolean owns(int row) {
        int likeliest = 0;
        for (int k = 1; k < responsibilities.length; k++) {
            likeliest = responsibilities[k][row] > responsibilities[likeliest][row] ? k : likeliest;
        }
        return likeliest == line;
    }
}
