/** The way in for a module of ours that keeps the table elsewhere. It is not exported, and so not promised. */
package org.trimem.core.plan;
