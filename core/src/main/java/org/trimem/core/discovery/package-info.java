/** The columns that matter in a regression, with their probabilities: the sum of single effects. */
package org.trimem.core.discovery;
