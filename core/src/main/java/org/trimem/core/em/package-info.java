/**
 * The objective that every default fit raises, and the one E-step and EM loop that raise it. A model brings densities
 * and an M-step.
 *
 * <pre>objective = Σᵢ wᵢ · log[(1 − ε) · Σₖ prior(i, k) · density(i | k) + ε · contamination(i)] − penalty</pre>
 */
package org.trimem.core.em;
