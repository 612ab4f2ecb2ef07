/** What every format shares: the reader's options, its limits, and the store that turns rows into columns. */
package org.trimem.io.table;
