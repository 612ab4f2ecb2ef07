package org.trimem.core.pipeline;

import java.util.List;
import org.trimem.api.Discovery;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;

/** The way from a table's raw rows to its parameters: Algorithm 1 alone, or the default fit. */
public interface Procedure {
    /** The table's rows, under any transform. */
    TableDesign read(Encoded data, Notes notes);

    /** Makes some of those rows ready to fit. */
    Prepared prepare(TableDesign raw, Notes notes);

    /** Fits them. */
    Solution solve(Prepared table, Settings settings);

    /** Whether the rows of suspect sites are left out of a second fit. */
    boolean leavesSuspectsOut();

    /** What the rows that were not flagged say of a solution, to which they may also give warnings. */
    Review review(Prepared table, TableDesign good, Solution solution, Settings settings, Notes notes);

    /** As in {@link org.trimem.api.Uncertainty}. */
    record Review(StandardErrors standardErrors, List<Discovery> discoveries) {}
}
