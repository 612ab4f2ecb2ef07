package org.trimem.core.regression;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.em.Prior;
import org.trimem.core.glm.Predictor;
import org.trimem.core.glm.ResponseModel;

/**
 * The quantiles of a new row's response, over all the lines.
 *
 * @param predictive the family's distributions
 * @param mixture the lines
 * @param prior their probabilities
 * @param predictors one for each line, whose variance holds all the doubt about it
 */
record Quantiles(ResponseModel.Predictive predictive, Mixture mixture, Prior prior, List<Predictor> predictors) {
    /** Halvings of the gap between the components' own quantiles. */
    private static final int HALVINGS = 30;

    /** The least response that has that share of a row's distribution at or under it. */
    double of(int row, double probability) {
        List<List<ResponseModel.Part>> parts = IntStream.range(0, predictors.size())
                .mapToObj(k -> predictive.parts(
                        row,
                        predictors.get(k).means()[row],
                        predictors.get(k).variance(row),
                        mixture.lines().get(k).shape()))
                .toList();
        DoubleSummaryStatistics own = parts.stream()
                .flatMap(List::stream)
                .mapToDouble(part -> part.quantile().applyAsDouble(probability))
                .summaryStatistics();
        double low = own.getMin();
        double high = own.getMax();
        boolean whole = predictive.areWhole(low, high);
        for (int step = 0; step < HALVINGS && low < high; step++) {
            double middle = whole ? Math.floor((low + high) / 2) : (low + high) / 2;
            if (cumulative(row, parts, whole ? middle + 0.5 : middle) < probability) {
                low = whole ? middle + 1 : middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double cumulative(int row, List<List<ResponseModel.Part>> parts, double value) {
        double under = 0;
        for (int k = 0; k < parts.size(); k++) {
            for (ResponseModel.Part part : parts.get(k)) {
                under += Math.exp(prior.of(k, row))
                        / parts.get(k).size()
                        * part.cumulative().applyAsDouble(value);
            }
        }
        return under;
    }
}
