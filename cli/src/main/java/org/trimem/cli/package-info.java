/** The program's entry point. */
package org.trimem.cli;
