/** The models {@code mor} and {@code symmetric-mor}, and the EM that they share. */
package org.trimem.model.mor;
