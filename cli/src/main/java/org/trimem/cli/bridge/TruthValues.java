package org.trimem.cli.bridge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Units;
import org.trimem.api.Variable;

/** The packages send true and false as 1 and 0, while a model that was fitted to a file knows them as words. */
final class TruthValues {
    private TruthValues() {}

    /** The table, whose columns have no roles, with such numbers in the model's words. */
    static Dataset spelledFor(Units units, Dataset table) {
        Map<String, Map<Double, String>> spellings = new HashMap<>();
        Stream.concat(units.columns().stream(), Stream.ofNullable(units.response()))
                .forEach(variable -> {
                    Variable.Dummy words = variable.dummy();
                    if (words != null && isPair(words.level(), words.baseline())) {
                        spellings.put(variable.column(), Map.of(1.0, words.level(), 0.0, words.baseline()));
                    } else if (words != null && isPair(words.baseline(), words.level())) {
                        spellings.put(variable.column(), Map.of(0.0, words.level(), 1.0, words.baseline()));
                    }
                });
        return Dataset.of(table.columns().stream()
                .map(column -> spelled(column, spellings.getOrDefault(column.name(), Map.of())))
                .toList());
    }

    private static boolean isPair(String yes, String no) {
        return yes.equalsIgnoreCase("true") && no.equalsIgnoreCase("false");
    }

    private static Column spelled(Column column, Map<Double, String> words) {
        if (words.isEmpty() || !(column instanceof Column.Numbers numbers)) {
            return column;
        }
        return new Column.Text(
                column.name(),
                Arrays.stream(numbers.toArray())
                        .mapToObj(cell -> words.getOrDefault(cell, Double.isNaN(cell) ? "" : Double.toString(cell)))
                        .toList());
    }
}
