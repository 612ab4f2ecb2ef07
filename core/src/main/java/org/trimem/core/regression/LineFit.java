package org.trimem.core.regression;

import org.trimem.api.Parameters;
import org.trimem.core.em.Expectation;
import org.trimem.core.select.Candidate;

/**
 * Lines with their E-step, as a candidate.
 *
 * @param form the kind of regression
 * @param state the lines and their E-step
 * @param criterion the extended BIC
 * @param degenerate whether some line of several is no regression at all
 */
record LineFit(Form form, Expectation<Lines> state, double criterion, boolean degenerate) implements Candidate {
    Lines lines() {
        return state.components();
    }

    /** The lines on the columns that they use. */
    Mixture mixture() {
        Mixture all = lines().mixture(state.shares());
        return all.on(all.support());
    }

    @Override
    public Parameters parameters() {
        return mixture().toParameters(form);
    }
}
