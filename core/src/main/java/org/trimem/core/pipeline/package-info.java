/** The path of one table from its columns to the result, for a plain fit and for the default one. */
package org.trimem.core.pipeline;
