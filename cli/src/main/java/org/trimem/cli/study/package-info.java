/** A study as a tidy table: its factors, the CSV of its runs, and its chart. */
package org.trimem.cli.study;
