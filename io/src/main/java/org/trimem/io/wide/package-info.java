/** Reads a long table, with one value on each line, as a wide one. */
package org.trimem.io.wide;
