/** The commands and their options. */
package org.trimem.cli.command;
