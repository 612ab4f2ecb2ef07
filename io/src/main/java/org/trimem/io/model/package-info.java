/** The model file's JSON, in both directions, and the text file that gives a start. */
package org.trimem.io.model;
