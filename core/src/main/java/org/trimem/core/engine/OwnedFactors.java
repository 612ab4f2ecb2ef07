package org.trimem.core.engine;

import java.io.Serializable;
import java.util.Arrays;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/**
 * One vector's E-step, on the rows that it is aggregated over.
 *
 * @param rows the rows that the vector owns
 * @param factors every row's factor; zero where the row is not owned or the factor is NaN
 * @param ownFactors those of the owned rows alone
 * @param tameFactors every row's factor, with zero in the wild rows too
 * @param wildRows how many of the owned rows are wild
 * @param emphasis what each row's gradient is multiplied by, for its weight; empty if the rows count alike
 * @param pooling how the owned rows' gradients are averaged before they are aggregated
 */
record OwnedFactors(
        int[] rows,
        double[] factors,
        double[] ownFactors,
        double[] tameFactors,
        int wildRows,
        double[] emphasis,
        Pooling pooling)
        implements Serializable {
    static OwnedFactors of(GradientModel model, FactoredModel.Factors source, TableDesign design, double[] tameness) {
        double[] all = source.rowFactors();
        double[] emphasis = design.emphasis();
        int[] rows = new int[all.length];
        double[] factors = new double[all.length];
        int owned = 0;
        int undefined = 0;
        int wild = 0;
        for (int i = 0; i < all.length; i++) {
            if (source.owns(i)) {
                rows[owned++] = i;
                wild += tameness.length > 0 && tameness[i] == 0 ? 1 : 0;
                undefined += Double.isNaN(all[i]) ? 1 : 0;
                factors[i] = Double.isNaN(all[i]) ? 0 : emphasis.length == 0 ? all[i] : emphasis[i] * all[i];
            }
        }
        ColumnReducer.checkDefined(model, undefined, all.length);
        int[] kept = owned == rows.length ? rows : Arrays.copyOf(rows, owned);
        return new OwnedFactors(
                kept,
                factors,
                owned == rows.length ? factors : Vectors.pick(factors, kept),
                wild == 0 ? factors : Vectors.times(factors, tameness),
                wild,
                emphasis,
                Pooling.of(design, kept));
    }

    /** What is aggregated in a selected column. */
    double[] selectedGradients(FactoredModel.Factors source, int column, double[] cells) {
        double[] gradients = cells.clone();
        source.toGradients(column, gradients);
        if (emphasis.length > 0) {
            Kernels.get().multiply(gradients, emphasis, gradients);
        }
        double[] owned = rows.length == cells.length ? gradients : Vectors.pick(gradients, rows);
        Kernels.get().clip(owned, Double.POSITIVE_INFINITY, owned);
        return pooling.pool(owned);
    }

    /** What is aggregated in an unselected column. {@code scratch} has one place for each owned row. */
    double[] unselectedGradients(double[] cells, double[] scratch) {
        if (rows.length == cells.length) {
            Kernels.get().multiply(cells, factors, scratch);
        } else {
            for (int p = 0; p < rows.length; p++) {
                scratch[p] = cells[rows[p]];
            }
            Kernels.get().multiply(scratch, ownFactors, scratch);
        }
        return pooling.pool(scratch);
    }
}
