/** A file's bytes: held so that they can be read again, hashed, unpacked and decoded. */
package org.trimem.io.content;
