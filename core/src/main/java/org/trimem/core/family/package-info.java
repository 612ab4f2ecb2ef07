/** The built-in families, and what is worked out numerically for any. */
package org.trimem.core.family;
