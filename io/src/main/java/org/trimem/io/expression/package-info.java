/** The delimited formats of genomics, which have a line for each feature and a column for each sample. */
package org.trimem.io.expression;
