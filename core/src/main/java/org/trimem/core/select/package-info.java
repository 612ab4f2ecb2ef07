/** What chooses among finished candidates: the extended BIC, stepwise search, the rounds of a search, and folds. */
package org.trimem.core.select;
