/** Algorithm 1: aggregate the rows' gradients, step, threshold. One engine serves every model. */
package org.trimem.core.engine;
