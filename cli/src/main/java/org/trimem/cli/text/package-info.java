/** What a person reads in a terminal. */
package org.trimem.cli.text;
