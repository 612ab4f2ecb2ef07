/** NumPy's array format. */
package org.trimem.io.npy;
