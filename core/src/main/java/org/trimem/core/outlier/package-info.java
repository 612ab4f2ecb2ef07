/** Which rows are bad: by their size across all columns, and by how the model fits them. */
package org.trimem.core.outlier;
