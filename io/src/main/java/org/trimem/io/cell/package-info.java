/** Lines of cells, and what one cell means: a number, a hole or text. */
package org.trimem.io.cell;
