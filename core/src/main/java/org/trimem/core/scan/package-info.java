/** The one seam through which everything that touches all the columns goes. */
package org.trimem.core.scan;
