/** Categorical columns as a block of a mixture: within a cluster they are independent, as in a latent class model. */
package org.trimem.core.category;
