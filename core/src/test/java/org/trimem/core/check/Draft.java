package org.trimem.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Gaussian;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Responses;
import org.trimem.core.table.TableDesign;

/** A table for a check to look at, built column by column. */
final class Draft {
    private final int rows;
    private final List<Column> columns = new ArrayList<>();
    private final Random random = new Random(1);
    private UnaryOperator<Dataset> roles = UnaryOperator.identity();
    private Family family = new Gaussian();

    Draft(int rows) {
        this.rows = rows;
    }

    Draft numbers(String name, IntToDoubleFunction cell) {
        columns.add(new Column.Numbers(
                name, IntStream.range(0, rows).mapToDouble(cell).toArray()));
        return this;
    }

    Draft text(String name, IntFunction<String> cell) {
        columns.add(
                new Column.Text(name, IntStream.range(0, rows).mapToObj(cell).toList()));
        return this;
    }

    /** Adds that many standard normal columns, numbered after that prefix. */
    Draft noise(String prefix, int count) {
        IntStream.range(0, count).forEach(j -> numbers(prefix + j, row -> random.nextGaussian()));
        return this;
    }

    Draft response(String name) {
        return roles(data -> data.withResponse(name));
    }

    Draft roles(UnaryOperator<Dataset> assigned) {
        UnaryOperator<Dataset> earlier = roles;
        roles = data -> assigned.apply(earlier.apply(data));
        return this;
    }

    Draft family(Family chosen) {
        family = chosen;
        return this;
    }

    /** The check's warning; empty if it has none. */
    String warning(Check check) {
        Dataset data = roles.apply(Dataset.of(columns));
        try (Encoded table = Encoding.of(data, true, Responses.Kind.ANY, ColumnStore.inMemory(1), new Notes())) {
            return check.warning(new CheckedTable(data, TableDesign.raw(table), family))
                    .orElse("");
        }
    }

    /** The warnings of all the checks, one on each line. */
    String warnings() {
        return warning(table -> {
            Notes notes = new Notes();
            Checks.warn(table, notes);
            return Optional.of(String.join("\n", notes.warnings()));
        });
    }
}
