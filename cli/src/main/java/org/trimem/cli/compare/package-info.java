/** What tells a fit's components apart: a known label against them, and the columns that mark each. */
package org.trimem.cli.compare;
