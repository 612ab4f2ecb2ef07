package org.trimem.core.stage;

import java.util.function.Consumer;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Task;

/** The way from a start to a solution. */
public interface Search {
    /**
     * The solution that this start leads to.
     *
     * @param visited gets each solution on the way, at whatever sparsity
     */
    Solution from(Parameters start, Prepared table, Task task, Settings settings, Consumer<Solution> visited);
}
