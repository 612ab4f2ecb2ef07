/** The first stage: standard units, cellwise outliers, and the rows that are garbage in every column. */
package org.trimem.core.prepare;
