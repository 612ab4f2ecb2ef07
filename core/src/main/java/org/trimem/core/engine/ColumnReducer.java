package org.trimem.core.engine;

import org.trimem.api.TrimemException;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.numerics.Vectors;

/**
 * An aggregator at work under a schedule.
 *
 * @param aggregator the plugin
 * @param schedule says how many rows it must tolerate
 */
record ColumnReducer(Aggregator aggregator, Schedule schedule) {
    /** The aggregate of one column's gradients, which may be overwritten; zero if there are none. */
    double reduce(int column, double[] gradients) {
        if (gradients.length == 0) {
            return 0;
        }
        double aggregate = aggregator.aggregate(gradients, schedule.tolerated(column, gradients.length));
        // Overflow makes NaN too, but that is divergence, which the engine reports.
        if (Double.isNaN(aggregate) && Double.isFinite(Vectors.dot(gradients, gradients))) {
            throw new TrimemException("Aggregator \"" + aggregator.name() + "\" returned NaN for finite values.");
        }
        return aggregate;
    }

    /** Refuses a model whose gradients are NaN in most rows. A few may be, from overflow, and count as zero. */
    static void checkDefined(GradientModel model, long undefinedRows, int rows) {
        if (2 * undefinedRows > rows) {
            throw new TrimemException("Model \"" + model.name() + "\" gave a NaN gradient for " + undefinedRows + " of "
                    + rows + " rows. Check that it copes with holes.");
        }
    }
}
