package org.trimem.core.scan;

import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.Variable;

/** Where a table's columns of numbers are kept while they are scanned. */
@FunctionalInterface
public interface ColumnStore {
    /** A scan of those columns, for the caller to close. Each stands for the variable at its place. */
    ColumnScan open(List<Column.Numbers> columns, List<Variable> variables);

    /** The columns stay where they are, and are scanned on that many threads. */
    static ColumnStore inMemory(int threads) {
        return (columns, variables) -> new ThreadedScan(columns, threads);
    }
}
