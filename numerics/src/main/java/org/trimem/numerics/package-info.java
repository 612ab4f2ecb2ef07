/** Arithmetic on plain arrays: kernels, order statistics, tail probabilities and small dense solves. */
package org.trimem.numerics;
