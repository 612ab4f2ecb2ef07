package org.trimem.core.regression;

import java.util.Arrays;
import org.trimem.api.spi.FactoredModel;
import org.trimem.core.glm.Residuals;
import org.trimem.core.impute.Filled;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/**
 * The rows' gradients of the log-likelihood in one line's coefficients.
 *
 * @param lines the lines
 * @param posteriors each row's probability of each
 * @param line this one's number
 * @param scale what the gradients are multiplied by
 */
record LineGradients(Lines lines, Posteriors posteriors, int line, double scale) implements FactoredModel.Factors {
    @Override
    public double[] rowFactors() {
        return Vectors.scaled(
                Vectors.times(
                        posteriors.probabilities()[line], lines.about(line).scores()),
                scale);
    }

    /** A missing cell's coefficient also widens the row's predictor. */
    @Override
    public void toGradients(int column, double[] cells) {
        int position = Arrays.binarySearch(lines.columns(), column);
        Filled x = lines.irls().x();
        Residuals about = lines.about(line);
        double[] slopes = x.varianceSlopes(lines.line(line).coefficients(), position);
        for (int i = 0; i < cells.length; i++) {
            double score = about.scores()[i];
            double widening = slopes[i] == 0 ? 0 : (score * score - about.informations()[i]) * slopes[i];
            cells[i] = scale * posteriors.probabilities()[line][i] * (score * x.columns()[position][i] + widening);
        }
    }

    @Override
    public boolean owns(int row) {
        return Vectors.argMax(posteriors.ofRow(row)) == line;
    }
}
