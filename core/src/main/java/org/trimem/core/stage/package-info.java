/** The stages of a fit: prepare, start, search, refit and select. */
package org.trimem.core.stage;
