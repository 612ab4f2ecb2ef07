/** Single cells: which of them are wild, and what a wild cell or a hole most likely held. */
package org.trimem.core.cell;
