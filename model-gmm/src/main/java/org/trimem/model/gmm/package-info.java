/** The models {@code gmm} and {@code symmetric-gmm}, and the starts and the trimmed EM that they share. */
package org.trimem.model.gmm;
