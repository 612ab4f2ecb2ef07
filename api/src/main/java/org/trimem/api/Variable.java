package org.trimem.api;

import org.jspecify.annotations.Nullable;

/**
 * A column as a model sees it: {@code (cell - centre) / scale}.
 *
 * @param column the name of the table's column
 * @param dummy what it stands for, if the column holds text
 * @param centre what is subtracted, in the table's units
 * @param scale what is divided by, in the table's units; positive
 */
public record Variable(String column, @Nullable Dummy dummy, double centre, double scale) {
/**
 * One level of a text column.
 *
 * @param level the text for which the variable is 1
 * @param baseline the text for which all the column's variables are 0
 */
public record Dummy(String level, String baseline) {}

    /** The column's name, or {@code column=level} for a dummy. */
    public String name() {
        return dummy == null ? column : column + "=" + dummy.level();
    }
}
