package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * To which line each row belongs, were it good.
 *
 * @param mixture the lines
 * @param x the rows' cells
 * @param residuals the rows about each line
 * @param probabilities each row's probability of each line, {@code [row][line]}
 * @param logDensities each row's log-density
 */
record Membership(
        Mixture mixture, Filled x, List<Residuals> residuals, double[][] probabilities, double[] logDensities) {
    static Membership of(Mixture mixture, Filled x, Response response) {
        List<Residuals> residuals =
                mixture.lines().stream().map(line -> response.about(line, x)).toList();
        double[] logShares = Arrays.stream(mixture.shares()).map(Math::log).toArray();
        double[][] probabilities = new double[x.rows()][];
        double[] logDensities = new double[x.rows()];
        double[] certain = {1};
        for (int i = 0; i < logDensities.length; i++) {
            double[] logs = logShares.clone();
            for (int k = 0; k < logs.length; k++) {
                logs[k] += residuals.get(k).logDensities()[i];
            }
            logDensities[i] = Vectors.softmax(logs);
            probabilities[i] = logs.length == 1 ? certain : logs;
        }
        return new Membership(mixture, x, residuals, probabilities, logDensities);
    }

    /**
     * How each row fits: it is as far out as it is from its nearest line.
     *
     * @param doubts the variance of a single line at each row, which is given that benefit
     */
    List<LikelihoodModel.RowFit> rowFits(double[] doubts) {
        return IntStream.range(0, x.rows())
                .mapToObj(i -> {
                    double nearest = Double.POSITIVE_INFINITY;
                    for (Residuals about : residuals) {
                        nearest = Math.min(nearest, about.distances()[i] / (1 + doubts[i] * about.informations()[i]));
                    }
                    return new LikelihoodModel.RowFit(probabilities[i], Tails.logChiSquared(nearest, 1));
                })
                .toList();
    }

    /** The gradients of the log-likelihood in one line's coefficients, times that scale. */
    FactoredModel.Factors factors(int line, double scale) {
        Residuals about = residuals.get(line);
        double[] factors = new double[x.rows()];
        Arrays.setAll(factors, i -> scale * probabilities[i][line] * about.scores()[i]);
        return new FactoredModel.Factors() {
            @Override
            public double[] rowFactors() {
                return factors;
            }

            /** A hole's coefficient also widens the row's blur. */
            @Override
            public void toGradients(int column, double[] cells) {
                int position = Arrays.binarySearch(mixture.columns(), column);
                double[] slopes = x.blurSlopes(mixture.lines().get(line).coefficients(), position);
                for (int i = 0; i < cells.length; i++) {
                    double widening = about.scores()[i] * about.scores()[i] - about.informations()[i];
                    cells[i] = factors[i] * x.columns()[position][i]
                            + (slopes[i] == 0 ? 0 : scale * probabilities[i][line] * widening * slopes[i]);
                }
            }

            @Override
            public boolean owns(int row) {
                return Vectors.argMax(probabilities[row]) == line;
            }
        };
    }
}
