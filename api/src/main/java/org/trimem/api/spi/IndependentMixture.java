package org.trimem.api.spi;

import java.util.Arrays;
import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.api.Variable;

/**
 * Clusters in which the columns are independent, given by one column's density and its estimate. A latent class model is one. Both
 * are in the table's units, and never meet a missing cell.
 */
public interface IndependentMixture extends MixtureModel {
    /**
     * The values that suit one column in one cluster best: always as many, and the first is its centre.
     *
     * @param cells at least one; they must not be changed
     * @param weights how much each counts. They are positive, and add up to 1
     */
    double[] estimate(double[] cells, double[] weights);

    /** The logarithm of a cell's density, or of its probability, at those values. */
    double logDensity(double cell, double[] values);

    @Override
    default List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        List<Variable> variables =
                Arrays.stream(columns).mapToObj(task.design().units()::column).toList();
        return List.of(IndependentClusters.fitted(this, columns, variables, rows, weights));
    }

    @Override
    default Mixture mixture(double[][] rows, Parameters at) {
        return IndependentClusters.saved(this, rows, at);
    }
}
