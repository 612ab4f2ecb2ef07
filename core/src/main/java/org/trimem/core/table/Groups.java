package org.trimem.core.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trimem.api.Column;
import org.trimem.api.InputException;

/**
 * The sites that the rows came from, any of which may lie as a whole.
 *
 * @param names each one's name, in the order of their first rows
 * @param ofRow each row's group, counted from 0
 */
public record Groups(List<String> names, int[] ofRow) {
    /** With fewer, none can be outvoted. */
    private static final int LEAST = 3;

    /**
     * The groups that a column names.
     *
     * @throws InputException if a row has none, or there are too few
     */
    public static Groups of(Column column) {
        List<String> cells = Matching.text(column).cells();
        if (cells.contains("")) {
            throw new InputException("Row " + (cells.indexOf("") + 1) + " has no group in column \"" + column.name()
                    + "\". Give it one, or drop `groups`.");
        }
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] ofRow = cells.stream()
                .mapToInt(name -> numbers.computeIfAbsent(name, unseen -> numbers.size()))
                .toArray();
        if (numbers.size() < LEAST) {
            throw new InputException("Column \"" + column.name() + "\" names " + Notes.count(numbers.size(), "group")
                    + ", but it takes " + LEAST + " to outvote one. Drop `groups`.");
        }
        return new Groups(List.copyOf(numbers.keySet()), ofRow);
    }
}
