/** The models {@code missing} and {@code isotropic-missing}: their traits, gradients and rows. */
package org.trimem.model.missing;
