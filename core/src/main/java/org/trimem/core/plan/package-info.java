/** From the description of a fit to its result, for a table that is kept here or elsewhere. It is not exported, and so
 * not promised. */
package org.trimem.core.plan;
