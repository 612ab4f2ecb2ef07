package org.trimem.core.engine;

import java.io.Serializable;
import java.util.BitSet;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.numerics.Vectors;

/**
 * An aggregator at work under a schedule.
 *
 * @param aggregator the plugin
 * @param trim the share of the values that may be garbage
 * @param untrimmed the columns in which none may
 */
record ColumnReducer(Aggregator aggregator, double trim, BitSet untrimmed) implements Serializable {
    /** The aggregate of one column's gradients, which may be overwritten; zero if there are none. */
    double reduce(int column, double[] gradients) {
        if (gradients.length == 0) {
            return 0;
        }
        double aggregate = aggregator.aggregate(gradients, tolerated(column, gradients.length));
        // Overflow makes NaN too, but that is divergence, which the engine reports.
        if (Double.isNaN(aggregate) && Double.isFinite(Vectors.dot(gradients, gradients))) {
            throw new TrimemException("Aggregator \"" + aggregator.name() + "\" returned NaN for finite values.");
        }
        return aggregate;
    }

    int tolerated(int column, int values) {
        return untrimmed.get(column) ? 0 : Schedule.tolerated(trim, values);
    }

    /** Refuses a model whose gradients are NaN in most rows. A few may be, from overflow, and count as zero. */
    static void checkDefined(GradientModel model, long undefinedRows, int rows) {
        if (2 * undefinedRows > rows) {
            throw new TrimemException("Model \"" + model.name() + "\" gave a NaN gradient for " + undefinedRows + " of "
                    + rows + " rows. Check that it copes with missing cells.");
        }
    }
}
