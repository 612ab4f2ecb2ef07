package org.trimem.core.engine;

import java.util.List;
import org.trimem.api.Parameters;
import org.trimem.core.table.TableDesign;

/** The one road by which a column enters a default fit: gradients, then the aggregator, then the threshold policy. */
public interface Nominator {
    /** One iteration of Algorithm 1 on the model's own gradients, from {@code current} as it is. */
    Parameters step(TableDesign design, Parameters current, Schedule schedule);

    /** One iteration from zero on those gradients. It gives the columns that each vector then selects, in rising order. */
    List<int[]> nominate(TableDesign design, Gradients gradients, Schedule schedule);

    /** Whether the policy keeps all of that many columns, however few are wanted. */
    boolean keepsEveryColumn(int columns);
}
