package org.trimem.api.spi;

import org.trimem.api.Parameters;

/**
 * A model that can maximise its likelihood on a few columns. That removes the bias of trimming, and its criterion lets
 * the default fit choose the sparsity and the number of components.
 */
public interface RefittingModel extends LikelihoodModel {
    /**
     * The best fit on the proposed columns. If the task fixes the sparsity, each vector selects that many of them, or
     * all if there are fewer; otherwise it keeps those that earn their place.
     *
     * @param from where to take the first E-step
     * @param proposal the search's outcome; the support of each vector is the columns that it may select
     */
    Refit refit(Task task, Parameters from, Parameters proposal);

    /**
     * The outcome of a refit.
     *
     * @param parameters the estimate, with its components by falling weight
     * @param criterion on the scale of −2 log-likelihood, and comparable across supports and numbers of components
     * @param converged whether the iteration settled
     * @param collapsed whether a component ended on too few rows, or with no spread
     */
    record Refit(Parameters parameters, double criterion, boolean converged, boolean collapsed) {}
}
