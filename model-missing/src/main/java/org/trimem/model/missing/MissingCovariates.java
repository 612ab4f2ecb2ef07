package org.trimem.model.missing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Observation;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Residuals;

/** {@code missing}: one regression with an intercept, whose selected covariates are jointly Gaussian and may have holes. */
public final class MissingCovariates extends RegressionWithHoles {
    /** For the service loader. */
    public MissingCovariates() {
        super(false);
    }

    @Override
    public String name() {
        return "missing";
    }

    @Override
    public String summary() {
        return "One regression, whose covariates may be correlated and have holes";
    }

    /** σ² times the gradient of the log-likelihood of the response, given the cells that are seen. */
    @Override
    public double[] gradient(Observation row, Parameters at) {
        Regression regression = Regression.of(at);
        double[] cells = row.cells();
        int[] support = regression.columns();
        Filled x = regression
                .covariates()
                .fill(
                        Arrays.stream(support)
                                .mapToObj(j -> new double[] {cells[j]})
                                .toArray(double[][]::new),
                        1);
        Residuals residuals = new Residuals(x, new double[] {row.response()}, regression.line());
        double[] gradient = row.times(residuals.factor(0));
        for (int p = 0; p < support.length; p++) {
            gradient[support[p]] = residuals.gradients(p)[0];
        }
        return gradient;
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        Residuals residuals = Regression.of(at).residuals(design);
        return List.of(new RowFactors(
                residuals,
                IntStream.range(0, design.rows()).mapToDouble(residuals::factor).toArray(),
                at.support()));
    }

    private record RowFactors(Residuals residuals, double[] rowFactors, int[] support) implements Factors {
        @Override
        public void toGradients(int column, double[] cells) {
            System.arraycopy(residuals.gradients(Arrays.binarySearch(support, column)), 0, cells, 0, cells.length);
        }
    }
}
