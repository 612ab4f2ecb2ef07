/** Weka's attribute-relation file format. */
package org.trimem.io.arff;
