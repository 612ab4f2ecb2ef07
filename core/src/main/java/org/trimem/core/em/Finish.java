package org.trimem.core.em;

import java.util.BitSet;
import java.util.List;
import org.trimem.api.Diagnostics;

/**
 * An estimator's last word on the chosen fit.
 *
 * @param solution the finished fit
 * @param admitted the rows that it rests on, counted as in their {@link Standing}
 * @param shrunk whether its coefficients were shrunk by cross-validation
 * @param path the sizes among which that chose; empty if the search's own candidates stand
 */
public record Finish(Solution solution, BitSet admitted, boolean shrunk, List<Diagnostics.Candidate> path) {}
