package org.trimem.distribution.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

/** A seeded table of standard normal columns x1, x2 and so on, to which a test adds its own. */
final class Drawn {
    final Random random;
    private final int rows;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    Drawn(int rows, int count, long seed) {
        this.rows = rows;
        random = new Random(seed);
        IntStream.rangeClosed(1, count).forEach(j -> numbers("x" + j, row -> noise()));
    }

    double noise() {
        return random.nextGaussian();
    }

    double at(String name, int row) {
        return ((Column.Numbers) Objects.requireNonNull(columns.get(name))).get(row);
    }

    Drawn numbers(String name, IntToDoubleFunction cell) {
        columns.put(
                name,
                new Column.Numbers(
                        name, IntStream.range(0, rows).mapToDouble(cell).toArray()));
        return this;
    }

    Drawn text(String name, IntFunction<String> cell) {
        columns.put(
                name,
                new Column.Text(name, IntStream.range(0, rows).mapToObj(cell).toList()));
        return this;
    }

    Dataset table() {
        return Dataset.of(List.copyOf(columns.values()));
    }

    /** The table with that response, named y. */
    Dataset of(IntToDoubleFunction response) {
        return numbers("y", response).table().withResponse("y");
    }
}
