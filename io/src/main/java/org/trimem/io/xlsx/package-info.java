/** Excel's workbook format. */
package org.trimem.io.xlsx;
