/** Ways to reduce the rows' gradients to one direction. */
package org.trimem.aggregators;
