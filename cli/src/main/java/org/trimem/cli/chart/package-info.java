/** Charts as PNG pictures. Only this package touches XChart and AWT, so a command that draws nothing loads neither. */
package org.trimem.cli.chart;
