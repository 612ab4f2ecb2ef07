/** Why a row is an outlier: the few cells that make it one, and what was expected of them. Only flagged rows are read. */
package org.trimem.core.reason;
