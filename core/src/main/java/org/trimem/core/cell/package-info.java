/** Single cells: which of them are wild, and what a wild cell or a missing cell most likely held. */
package org.trimem.core.cell;
