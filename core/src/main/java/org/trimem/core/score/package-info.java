/** How well predictions of rows that a fit has not seen match their responses. */
package org.trimem.core.score;
