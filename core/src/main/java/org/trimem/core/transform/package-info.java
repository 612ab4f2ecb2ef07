/** Whether a table's cells are counts or skewed intensities, and the logarithm that suits them. */
package org.trimem.core.transform;
