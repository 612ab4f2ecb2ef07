/** How numbers and settings are spelled, in the terminal and on pages alike. */
package org.trimem.cli.words;
