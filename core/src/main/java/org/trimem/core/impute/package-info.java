/**
 * The one home of missing covariates: their distribution given the rest of a row. {@code Covariates} is exact, for a few
 * columns, and {@code Relations} is sparse, for many. Both give {@code Filled} columns.
 */
package org.trimem.core.impute;
