/** Weighted least squares from covariances: the lasso's path, ridge regression, and the direct solution. */
package org.trimem.core.leastsquares;
