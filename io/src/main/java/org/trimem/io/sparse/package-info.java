/** The text formats that list only the cells which are not zero. */
package org.trimem.io.sparse;
