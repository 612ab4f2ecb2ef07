/** The default fit of any mixture of densities: from a consensus, through the engine's columns, to EM's clusters. */
package org.trimem.core.cluster;
