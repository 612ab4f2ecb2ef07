/** How rows come by their components: alone or with their subject, and by fixed weights or by weights that follow columns. */
package org.trimem.core.allocation;
