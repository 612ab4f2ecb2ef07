/** What every default fit shares: the EM loop, the weighing of bad rows, the screener, the price of a column and
 * standard errors. */
package org.trimem.core.em;
