package org.trimem.api;

import org.jspecify.annotations.Nullable;

/**
 * What it takes to treat new rows as the fit treated its own.
 *
 * @param units how each column and the response were standardised
 * @param parameters the model's parameters, in standard units
 * @param outlierRule how rows are flagged; absent if none is
 */
public record ModelState(
        Units units, Parameters parameters, @Nullable OutlierRule outlierRule) {
    /**
     * A row is an outlier if its score exceeds {@code scoreLimit}, or its size exceeds {@code sizeLimit}.
     *
     * @param scoreLimit the highest outlier score of a good row
     * @param sizeCentre the typical size of a row: the cube root of the mean square of its standardised cells
     * @param sizeSpread the robust standard deviation of the sizes
     * @param sizeLimit the largest size of a good row, in spreads above the centre
     */
    public record OutlierRule(double scoreLimit, double sizeCentre, double sizeSpread, double sizeLimit) {}
}
