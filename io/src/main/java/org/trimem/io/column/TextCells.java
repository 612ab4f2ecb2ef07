package org.trimem.io.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trimem.io.table.Accents;

/** The cells of a text column, in which equal cells share one string. */
final class TextCells {
    /** A column with more different cells than this holds names, and sharing would save nothing. */
    private static final int MOST_LEVELS = 1024;

    private final List<String> cells = new ArrayList<>();
    private final Map<String, String> levels = new HashMap<>();

    /** Sets a row below all that are set. Rows that were passed over are holes. */
    void set(int row, String text) {
        String cell = Accents.composed(text);
        String shared = levels.size() < MOST_LEVELS ? levels.putIfAbsent(cell, cell) : null;
        upTo(row).add(shared == null ? cell : shared);
    }

    /** The cells, filled up with holes to that many rows. */
    List<String> upTo(int rows) {
        while (cells.size() < rows) {
            cells.add("");
        }
        return cells;
    }
}
