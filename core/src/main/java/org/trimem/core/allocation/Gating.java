package org.trimem.core.allocation;

import org.trimem.core.em.Prior;
import org.trimem.core.logit.LogitRows;
import org.trimem.core.logit.Logits;
import org.trimem.numerics.Vectors;

/**
 * A prior that follows some columns by a multinomial logit, as in a mixture of experts (Jacobs, Jordan, Nowlan and Hinton, 1991).
 *
 * @param gates those columns
 * @param precision that of the normal prior on each coefficient
 * @param logits the coefficients
 * @param logPriors what they give, {@code [component][row]}
 * @param shares the components' shares of the good rows
 */
record Gating(double[][] gates, double precision, Logits logits, double[][] logPriors, double[] shares)
        implements Prior {
    static Gating of(double[][] gates, double precision, Logits logits, double[] shares) {
        return new Gating(
                gates, precision, logits, Logits.normalise(logits.predictors(gates, gates[0].length)), shares);
    }

    @Override
    public double of(int component, int row) {
        return logPriors[component][row];
    }

    /** One of Newton's steps. */
    @Override
    public Prior maximise(double[][] weights) {
        return of(
                gates,
                precision,
                LogitRows.of(gates, weights).step(logits, precisions()),
                Prior.suiting(weights).shares());
    }

    @Override
    public double penalty() {
        return LogitRows.penalty(logits, precisions());
    }

    private double[] precisions() {
        return Vectors.filled(gates.length, precision);
    }
}
