/** The second thread on which a reader hashes a file and reads ahead. */
package org.trimem.io.background;
