/** Regressions and their mixtures for any family, on the one EM loop: holes, starts, the choice of columns. */
package org.trimem.core.regression;
