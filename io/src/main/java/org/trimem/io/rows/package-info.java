/** The rows file's columns, for whoever writes them. */
package org.trimem.io.rows;
