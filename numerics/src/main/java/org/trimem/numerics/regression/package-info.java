/** The parts that regressions on a few columns share: holes, residuals, bad rows and the choice of columns. */
package org.trimem.numerics.regression;
