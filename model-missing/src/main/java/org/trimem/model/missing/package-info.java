/** The models {@code missing} and {@code isotropic-missing}, and the robust ridge regression that they share. */
package org.trimem.model.missing;
