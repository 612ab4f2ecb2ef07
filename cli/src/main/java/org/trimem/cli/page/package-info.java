/** HTML pages that are one file, and need no script and no network. */
package org.trimem.cli.page;
