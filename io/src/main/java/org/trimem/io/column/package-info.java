/** Turns the body of a table into typed, named columns. */
package org.trimem.io.column;
