package org.trimem.core.regression;

import org.trimem.core.select.ForOutliers;

/** What a regression that allows for outliers adds to maximum likelihood. */
public enum Safeguard implements ForOutliers {
    /** A wide normal prior on the coefficients of a family with a link, which only separated classes feel. */
    WEAK_PRIOR,
    /** A shrunk line holds new cells near the fitted ones: see {@link Ranges}. */
    RANGES,
    /** Each line of a mixture may be shrunk: see {@link Shrinking}. */
    SHRUNK_MIXTURE,
    /** A mixture must beat one line at its best: see {@link Selection#against}. */
    BEST_SINGLE_LINE,

    /** A start that trusts every response: a column, such as a rare group's dummy, may explain those that look bad. */
    EVERY_ROW_START,
    /** A single line also starts from the trimmed likelihood. */
    TRIMMED_START,
    /** Rows far out in the covariates are left out if they bias the fit of the others: see {@link LeverageTest}. */
    LEVERAGE_TEST,
    /** Rows whose responses run against the line are left out: see {@link ReversalTest}. */
    REVERSAL_TEST,
    /** With the number of lines fixed, a start from one more: outliers that follow a line may have drawn one away. */
    SURPLUS_LINE_START
}
