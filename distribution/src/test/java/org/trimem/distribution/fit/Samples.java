package org.trimem.distribution.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

/** Tables for tests, and changes to them. */
final class Samples {

    private Samples() {}

    /** A small problem with a strong signal. */
    static Simulation small(String model) {
        return Simulation.of(model)
                .rows(300)
                .columns(20)
                .sparsity(3)
                .signal(model.endsWith("gmm") ? 1.5 : 1)
                .sigma(0.3);
    }

    /** The fit that is told the number of components. */
    static Trimem told(String model) {
        return model.equals("gmm") || model.equals("mor") ? Trimem.model(model).components(2) : Trimem.model(model);
    }

    static double[] cells(Dataset data, String name) {
        return ((Column.Numbers) all(data)
                        .filter(column -> column.name().equals(name))
                        .findAny()
                        .orElseThrow())
                .toArray();
    }

    /** The table with that column added, or in place of the one of its name. */
    static Dataset with(Dataset data, Column column) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.concat(all(data), Stream.of(column)).forEach(each -> columns.put(each.name(), each));
        return like(data, List.copyOf(columns.values()));
    }

    static Dataset with(Dataset data, String name, IntToDoubleFunction cell) {
        return with(
                data,
                new Column.Numbers(
                        name, IntStream.range(0, data.rows()).mapToDouble(cell).toArray()));
    }

    static Dataset mapped(Dataset data, String name, DoubleUnaryOperator change) {
        double[] cells = cells(data, name);
        return with(data, name, i -> change.applyAsDouble(cells[i]));
    }

    /** The table with those rows, counted from 0, changed in every column and in the response. */
    static Dataset withRows(Dataset data, IntPredicate rows, DoubleUnaryOperator change) {
        return like(
                data,
                all(data)
                        .<Column>map(column -> {
                            double[] cells = ((Column.Numbers) column).toArray();
                            Arrays.setAll(cells, i -> rows.test(i) ? change.applyAsDouble(cells[i]) : cells[i]);
                            return new Column.Numbers(column.name(), cells);
                        })
                        .toList());
    }

    /** Those rows, counted from 0, in that order. */
    static Dataset pickedRows(Dataset data, int[] rows) {
        return like(
                data,
                all(data)
                        .<Column>map(column -> new Column.Numbers(
                                column.name(),
                                Arrays.stream(rows)
                                        .mapToDouble(((Column.Numbers) column)::get)
                                        .toArray()))
                        .toList());
    }

    static Dataset reversedColumns(Dataset data) {
        List<Column> columns = new ArrayList<>(all(data).toList());
        Collections.reverse(columns);
        return like(data, columns);
    }

    static List<Integer> labels(FittedModel fit, Dataset data) {
        return fit.predict(data).rows().stream().map(RowResult::component).toList();
    }

    private static Stream<Column> all(Dataset data) {
        return Stream.concat(data.columns().stream(), data.response().stream());
    }

    private static Dataset like(Dataset data, List<Column> columns) {
        Dataset table = Dataset.of(columns);
        return data.response()
                .map(response -> table.withResponse(response.name()))
                .orElse(table);
    }
}
