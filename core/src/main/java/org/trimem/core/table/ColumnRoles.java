package org.trimem.core.table;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Units;

/**
 * The columns that the user has placed in the fit, by name.
 *
 * @param kept those that are always in it, and never shrunk
 * @param common those of them that have one coefficient for all components
 */
public record ColumnRoles(Set<String> kept, Set<String> common) {
    /** None. */
    public static final ColumnRoles NONE = new ColumnRoles(Set.of(), Set.of());

    /** Those of a table. */
    static ColumnRoles of(Dataset data) {
        return new ColumnRoles(
                names(Stream.concat(data.kept().stream(), data.common().stream())), names(data.common().stream()));
    }

    private static Set<String> names(Stream<Column> columns) {
        return columns.map(Column::name).collect(Collectors.toSet());
    }

    /** The rising numbers of the variables that stand for some columns. A factor has one for each level. */
    static int[] among(Units units, Set<String> names) {
        return IntStream.range(0, names.isEmpty() ? 0 : units.columns().size())
                .filter(j -> names.contains(units.column(j).column()))
                .toArray();
    }
}
