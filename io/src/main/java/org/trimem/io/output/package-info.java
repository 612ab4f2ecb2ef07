/** Files that appear whole or not at all. */
package org.trimem.io.output;
