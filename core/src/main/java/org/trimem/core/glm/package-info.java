/** One regression under any family: its likelihood with missing covariates, its noise, and the penalised IRLS that fits it. */
package org.trimem.core.glm;
