/**
 * The default fit of regressions and their mixtures, and what a fitted one says of rows. The extended BIC chooses the number of
 * lines and their columns; held-out rows then choose a single line's shrinkage, and judge its rows.
 */
package org.trimem.core.regression;
