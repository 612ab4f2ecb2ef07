/** Reads tables, and reads and writes what a fit produces. Every failure is an {@link org.trimem.api.InputException}. */
package org.trimem.io;
