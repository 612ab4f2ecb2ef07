/** The HTML report of one fit, with a class for each section. */
package org.trimem.cli.report;
