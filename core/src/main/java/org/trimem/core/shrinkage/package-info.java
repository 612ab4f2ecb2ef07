/**
 * Weighted least squares for many weak or collinear effects. Stepwise choice, the lasso and ridge regression are each
 * cross-validated, and blended by how they predict rows that they have not seen.
 */
package org.trimem.core.shrinkage;
