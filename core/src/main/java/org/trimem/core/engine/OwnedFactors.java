package org.trimem.core.engine;

import java.util.Arrays;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/**
 * One vector's E-step, on the rows that it is aggregated over.
 *
 * @param source the model's E-step
 * @param rows the rows that the vector owns
 * @param factors every row's factor; zero where the row is not owned or the factor is NaN
 */
record OwnedFactors(FactoredModel.Factors source, int[] rows, double[] factors) {
    static OwnedFactors of(GradientModel model, FactoredModel.Factors source) {
        double[] all = source.rowFactors();
        int[] rows = new int[all.length];
        double[] factors = new double[all.length];
        int owned = 0;
        int undefined = 0;
        for (int i = 0; i < all.length; i++) {
            if (source.owns(i)) {
                rows[owned++] = i;
                undefined += Double.isNaN(all[i]) ? 1 : 0;
                factors[i] = Double.isNaN(all[i]) ? 0 : all[i];
            }
        }
        ColumnReducer.checkDefined(model, undefined, all.length);
        return new OwnedFactors(source, Arrays.copyOf(rows, owned), factors);
    }

    /** The owned rows' gradients in a selected column. */
    double[] selectedGradients(int column, double[] cells) {
        double[] gradients = cells.clone();
        source.toGradients(column, gradients);
        double[] owned = Vectors.pick(gradients, rows);
        for (int i = 0; i < owned.length; i++) {
            owned[i] = Double.isNaN(owned[i]) ? 0 : owned[i];
        }
        return owned;
    }

    /** Writes the owned rows' gradients in an unselected column to {@code gradients}, and returns that. */
    double[] unselectedGradients(double[] cells, double[] gradients) {
        if (rows.length == cells.length) {
            Kernels.get().multiply(cells, factors, gradients);
        } else {
            for (int p = 0; p < rows.length; p++) {
                double product = cells[rows[p]] * factors[rows[p]];
                gradients[p] = Double.isNaN(product) ? 0 : product;
            }
        }
        return gradients;
    }
}
