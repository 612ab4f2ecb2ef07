package org.trimem.api.spi;

import java.util.List;
import org.trimem.api.Parameters;

/**
 * The fast path: a model whose gradient in an unselected column is the cell times one factor for each row. The engine
 * then needs no gradient matrix, and leaves most columns unread.
 */
public interface FactoredModel extends GradientModel {
    /** The E-step: the same gradients as {@link #gradient}, by column, with one element for each vector. */
    List<Factors> factors(Design design, Parameters at);

    /** The rows' gradients for one vector. */
    interface Factors {
        /** Each row's factor. The engine neither changes the array nor expects it to change. */
        double[] rowFactors();

        /** Overwrites the cells of a column that any vector selects with the rows' gradients in that column. By default they are as in any other column. */
default void toGradients(int column, double[] cells) {
  double[] factors = rowFactors();
  for (int i = 0; i < cells.length; i++) {
    cells[i] = Double.isNaN(cells[i]) ? 0 : factors[i] * cells[i];
  }
}

        /**
         * Whether this vector's gradient is aggregated over that row. A component of a mixture should own only the rows
         * that it most likely made: over all rows its gradient is mostly zeros, and trimming would erase it.
         */
        default boolean owns(int row) {
            return true;
        }
    }
}
