/** Text whose cells are separated by a character. */
package org.trimem.io.delimited;
