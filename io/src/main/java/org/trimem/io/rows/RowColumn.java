package org.trimem.io.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.RowResult;
import org.trimem.io.output.CsvCells;

/**
 * One column of numbers in the rows file, after the row's number and its id. The Python and R packages return the same ones.
 *
 * @param name its header
 * @param kind how to read its values
 * @param value its value in a row: NaN for none, and 1 or 0 for a flag
 */
public record RowColumn(String name, Kind kind, ToDoubleFunction<RowResult> value) {
    /** What a column holds. */
    public enum Kind {
        NUMBER,
        COUNT,
        FLAG
    }

    /** The columns that these results of one model have, in the file's order. */
    public static List<RowColumn> of(List<RowResult> rows) {
        RowResult first = rows.isEmpty() ? null : rows.get(0);
        List<RowColumn> columns = new ArrayList<>();
        columns.add(new RowColumn("component", Kind.COUNT, RowResult::component));
        if (first != null && first.classes().isEmpty()) {
            columns.addAll(byComponent("probability", first, RowResult::probabilities));
        }
        columns.add(new RowColumn("outlier", Kind.FLAG, row -> row.outlier() ? 1 : 0));
        columns.add(new RowColumn("outlier_score", Kind.NUMBER, RowResult::outlierScore));
        if (first != null && first.predicted().isPresent()) {
            columns.add(new RowColumn(
                    "predicted", Kind.NUMBER, row -> row.predicted().orElse(Double.NaN)));
        }
        if (first != null) {
            columns.addAll(byComponent("predicted", first, RowResult::predictedByComponent));
        }
        if (first != null && first.lower().isPresent()) {
            columns.add(new RowColumn("lower", Kind.NUMBER, row -> row.lower().orElse(Double.NaN)));
            columns.add(new RowColumn("upper", Kind.NUMBER, row -> row.upper().orElse(Double.NaN)));
        }
        columns.add(new RowColumn("wild_cells", Kind.COUNT, RowResult::wildCells));
        for (String name : first == null ? Set.<String>of() : first.classes().keySet()) {
            columns.add(
                    new RowColumn("p_" + name, Kind.NUMBER, row -> row.classes().getOrDefault(name, Double.NaN)));
        }
        return columns;
    }

    private static List<RowColumn> byComponent(String stem, RowResult first, Function<RowResult, List<Double>> values) {
        return IntStream.range(0, values.apply(first).size())
                .mapToObj(k -> new RowColumn(
                        stem + "_" + (k + 1),
                        Kind.NUMBER,
                        row -> values.apply(row).get(k)))
                .toList();
    }

    /** A row's cell in a CSV. */
    public String cell(RowResult row) {
        double number = value.applyAsDouble(row);
        return switch (kind) {
            case NUMBER -> CsvCells.number(number);
            case COUNT -> Long.toString((long) number);
            case FLAG -> Boolean.toString(number != 0);
        };
    }
}
