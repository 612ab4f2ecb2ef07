package org.trimem.core.table;

import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.Units;

/**
 * A table as numbers.
 *
 * @param columns one for each variable of the units
 * @param response the responses; all holes if there are none
 * @param units the columns' names and how to standardise them
 */
public record Encoded(List<Column.Numbers> columns, Column.Numbers response, Units units) {
    int rows() {
        return response.size();
    }
}
