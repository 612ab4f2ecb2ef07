/** The wording of errors and notes, kept to one line that is safe to print. */
package org.trimem.io.message;
