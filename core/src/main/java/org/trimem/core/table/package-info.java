/** From a user's table to the numbers that a model sees. */
package org.trimem.core.table;
