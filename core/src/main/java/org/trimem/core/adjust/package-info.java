/** The effects of batches and other covariates on the columns, estimated within the clusters. */
package org.trimem.core.adjust;
