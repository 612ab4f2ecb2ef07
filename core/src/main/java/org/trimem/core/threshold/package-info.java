/** The built-in threshold policies. */
package org.trimem.core.threshold;
