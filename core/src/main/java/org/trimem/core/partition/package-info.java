/** Which rows go together, and in how many groups, told from several views of a table and with no model of it. */
package org.trimem.core.partition;
