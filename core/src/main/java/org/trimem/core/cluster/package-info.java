/** The default fit of any mixture of densities: its columns, its form, its strays and its standard errors. */
package org.trimem.core.cluster;
