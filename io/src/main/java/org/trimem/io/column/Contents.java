package org.trimem.io.column;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.cell.PlainNumber;

/** Takes apart a table that has been read, so that another can be made of it. */
public final class Contents {
    private Contents() {}

    /** Its id, its columns and its annotations. */
    public static List<Column> columns(Dataset table) {
        return Stream.of(table.id().stream(), table.columns().stream(), table.annotations().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The column's text, or its numbers as an id would be written. A hole is empty. */
    public static List<String> texts(Column column) {
        return column instanceof Column.Numbers numbers
                ? Arrays.stream(numbers.toArray()).mapToObj(PlainNumber::spell).toList()
                : ((Column.Text) column).cells();
    }
}
