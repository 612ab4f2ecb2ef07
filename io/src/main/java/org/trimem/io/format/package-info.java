/** Recognises a file by its content, and hands it to that format's reader. */
package org.trimem.io.format;
