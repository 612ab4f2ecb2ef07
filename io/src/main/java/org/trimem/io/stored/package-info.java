/** Builds the table of a format that states its shape and its types, so that nothing has to be guessed. */
package org.trimem.io.stored;
