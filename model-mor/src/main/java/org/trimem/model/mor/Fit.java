package org.trimem.model.mor;

/**
 * A mixture with its E-step.
 *
 * @param mixture the lines
 * @param membership the rows under them
 * @param converged whether the likelihood had stopped rising
 */
record Fit(Mixture mixture, Membership membership, boolean converged) {}
