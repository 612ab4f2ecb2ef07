package org.trimem.api;

import org.jspecify.annotations.Nullable;

/**
 * A column as a model sees it: {@code (cell - centre) / scale}.
 *
 * @param column the name of the table's column
 * @param level for a dummy, the text for which it is 1
 * @param centre what is subtracted, in the table's units
 * @param scale what is divided by, in the table's units; positive
 */
public record Variable(String column, @Nullable String level, double centre, double scale) {
    /** The column's name, or {@code column=level} for a dummy. */
    public String name() {
        return level == null ? column : column + "=" + level;
    }
}
