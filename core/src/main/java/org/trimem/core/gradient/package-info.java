/** The default fit of a model that is only a gradient: an intercept, the root of its estimating equation on the
 * trusted rows, sparsity, flags and sandwich errors. */
package org.trimem.core.gradient;
