/** The library's entry point: {@link org.trimem.core.Trimem} fits, and a {@link org.trimem.core.FittedModel} predicts. */
package org.trimem.core;
