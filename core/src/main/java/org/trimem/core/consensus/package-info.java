/**
 * The start of a clustering, and the number of clusters. A sample of the rows is embedded in several ways; the embeddings
 * that show clusters partition it; and the consensus that they support best is proposed to EM.
 */
package org.trimem.core.consensus;
