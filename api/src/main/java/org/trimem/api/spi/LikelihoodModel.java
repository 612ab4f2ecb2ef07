package org.trimem.api.spi;

import java.util.List;
import org.trimem.api.Parameters;

/** A model that can say how well each row fits, and to which component it belongs. */
public interface LikelihoodModel extends GradientModel {
    /** How each row fits, from the selected columns and the response alone. Either may have missing cells. */
    List<RowFit> assess(Design design, Parameters at);

    /** The log-likelihood of all the rows, as a density in the table's units. */
    double logLikelihood(Design design, Parameters at);

    /**
     * How one row fits.
     *
     * @param probabilities the probability of each component, were the row good
     * @param logTail the natural logarithm of the chance that a good row lies at least as far out
     */
    record RowFit(double[] probabilities, double logTail) {}
}
