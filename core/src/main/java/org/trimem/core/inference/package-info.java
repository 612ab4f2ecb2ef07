/** What a finished fit says of rows: scores, the verdict, predictions and intervals. Nothing here changes the fit. */
package org.trimem.core.inference;
