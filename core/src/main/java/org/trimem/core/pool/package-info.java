/** The columns among which held-out rows choose: those that the engine nominates in each fold, and curves and products of them. */
package org.trimem.core.pool;
