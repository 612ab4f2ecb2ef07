/** The interfaces of a reader for a further file format. */
package org.trimem.io.spi;
