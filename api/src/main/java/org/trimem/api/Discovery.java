package org.trimem.api;

import java.util.List;

/**
 * A finding that at least one of some columns matters.
 *
 * @param columns one column, or a few that the rows cannot tell apart, the likeliest first
 * @param probability that one of them matters
 */
public record Discovery(List<String> columns, double probability) {
    /** Copies the list. */
    public Discovery {
        columns = List.copyOf(columns);
    }
}
