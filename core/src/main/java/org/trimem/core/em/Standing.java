package org.trimem.core.em;

import java.util.BitSet;
import org.trimem.core.table.TableDesign;

/**
 * How each row stands once the search has ended. The sets count rows from 0 within the design.
 *
 * @param design every row that entered the fit
 * @param tame the rows whose size is not wild
 * @param trusted those of them that the fit does not flag
 * @param plausible the tame rows, and any others whose cells all lie inside their columns' fences
 * @param near the tame rows, and any others of which only a few cells are far out
 */
public record Standing(TableDesign design, BitSet tame, BitSet trusted, BitSet plausible, BitSet near) {}
