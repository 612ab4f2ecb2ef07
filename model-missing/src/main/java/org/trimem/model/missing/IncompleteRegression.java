package org.trimem.model.missing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;

/** What the two models share: one line, and the form of its gradient where covariates are missing. */
abstract class IncompleteRegression implements RegressionModel, FactoredModel, SimulatingModel {

    @Override
    public Set<Trait> traits() {
        return isotropic() ? Set.of(Trait.SCALED_RESPONSE) : Set.of(Trait.SCALED_RESPONSE, Trait.WILD_CELLS);
    }

    /**
     * Each row's multiple of a cell that is seen, and the gradient in a cell that is not.
     */
    interface RowFactors extends Factors {
        /** One row's gradient in a column that has that cell and that coefficient. */
        double gradient(int row, double cell, double coefficient);

        /** The coefficients. */
        SparseVector beta();

        @Override
        default void toGradients(int column, double[] cells) {
            double coefficient = beta().get(column);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = gradient(i, cells[i], coefficient);
            }
        }
    }

    /** The E-step of the rows that have those cells in the selected columns. */
    abstract RowFactors factors(double[][] selected, double[] y, Parameters at);

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        return List.of(factors(design.columns(at.support()), design.response(), at));
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        double[][] selected = Arrays.stream(at.support())
                .mapToObj(j -> new double[] {cells[j]})
                .toArray(double[][]::new);
        RowFactors factors = factors(selected, new double[] {row.response()}, at);
        Arrays.setAll(cells, j -> factors.gradient(0, cells[j], at.vector(0).get(j)));
        return cells;
    }

    /** The sum of the squared coefficients of each row's missing cells: the variance that they add to its response. */
    static double[] hidden(double[][] selected, double[] beta, int rows) {
        double[] hidden = new double[rows];
        for (int p = 0; p < beta.length; p++) {
            for (int i = 0; i < rows; i++) {
                hidden[i] += Double.isNaN(selected[p][i]) ? beta[p] * beta[p] : 0;
            }
        }
        return hidden;
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(truth.dense(Parameters.INTERCEPT, component, 0)
                + noise.dot(truth.vector(component))
                + truth.dense(Parameters.SIGMA, component, 1) * random.nextGaussian());
    }
}
