/** The models {@code mor} and {@code symmetric-mor}: their traits, gradients and rows. */
package org.trimem.model.mor;
