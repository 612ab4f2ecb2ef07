package org.trimem.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.Variable;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The columns that clusters are adjusted for, as numbers: a dummy for each level of a batch, and each measurement standardised.
 * All are centred, so adjusted cells are those of the average row, and a missing value is zero.
 *
 * @param variables what each stands for
 * @param values theirs, {@code [variable][row]}
 */
public record Nuisances(List<Variable> variables, double[][] values) {
    /**
     * Those of a table that is to be fitted. Whole numbers of a few values, each in several rows, are batches' names.
     *
     * @throws InputException if a column is constant, or holds ids or free text
     */
    public static Nuisances of(Dataset data) {
        List<Variable> variables = new ArrayList<>();
        for (Column column : data.adjusted()) {
            if (column instanceof Column.Text text && text.fault() != null) {
                throw new InputException(text.fault());
            }
            Optional<Factor> factor = Factor.of(Matching.text(column))
                    .filter(found -> column instanceof Column.Text || (!found.isLarge() && isWhole(column)));
            if (factor.isPresent()) {
                List<String> levels = factor.get().levels();
                Map<String, Column.Numbers> dummies =
                        Factor.dummies(factor.get().text(), Set.copyOf(levels));
                levels.forEach(level -> variables.add(new Variable(
                        column.name(),
                        new Variable.Dummy(level, levels.get(0)),
                        mean(Objects.requireNonNull(dummies.get(level))),
                        1)));
            } else {
                variables.add(measurement(column));
            }
        }
        return of(variables, data);
    }

    private static boolean isWhole(Column column) {
        return Arrays.stream(Vectors.withoutNaN(Encoding.numbers(column).toArray()))
                .allMatch(Rounding::isWhole);
    }

    private static double mean(Column.Numbers column) {
        return Arrays.stream(column.toArray())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static Variable measurement(Column column) {
        RobustScale usual = column instanceof Column.Numbers numbers
                ? RobustScale.of(numbers.toArray())
                : new RobustScale(0, 0, true);
        if (!(usual.scale() > 0)) {
            throw new InputException("Column \"" + column.name()
                    + "\" is constant, or has hardly two rows alike, so it has no effect to estimate."
                    + " Give `adjust` a batch or a measurement.");
        }
        return new Variable(column.name(), null, usual.centre(), usual.scale());
    }

    /**
     * Those variables in any table. A level that they lack is one of the {@link #newBatches}.
     *
     * @throws InputException if it lacks one of their columns
     */
    public static Nuisances of(List<Variable> variables, Dataset data) {
        Map<String, Column> columns = columns(variables, data);
        Map<String, Map<String, Column.Numbers>> dummies = new HashMap<>();
        return new Nuisances(
                variables,
                variables.stream()
                        .map(variable -> {
                            Column column = Objects.requireNonNull(columns.get(variable.column()));
                            Variable.Dummy dummy = variable.dummy();
                            Column.Numbers cells = dummy == null
                                    ? Encoding.numbers(column)
                                    : Objects.requireNonNull(dummies.computeIfAbsent(
                                                    column.name(),
                                                    name -> Factor.dummies(
                                                            Matching.text(column), levels(variables, name)))
                                            .get(dummy.level()));
                            return Winsorising.softly(Arrays.stream(cells.toArray())
                                    .map(variable::toStandard)
                                    .toArray());
                        })
                        .toArray(double[][]::new));
    }

    private static Map<String, Column> columns(List<Variable> variables, Dataset data) {
        List<String> names = variables.stream().map(Variable::column).distinct().toList();
        Map<String, Column> columns = new HashMap<>();
        Stream.of(data.annotations(), data.columns(), data.adjusted())
                .flatMap(List::stream)
                .forEach(column -> columns.put(column.name(), column));
        List<String> absent =
                names.stream().filter(name -> !columns.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            throw new InputException(data.source().name() + " lacks " + Notes.count(absent.size(), "column")
                    + " that the clusters were adjusted for: " + Notes.list(absent)
                    + ". Add each, with empty cells if unknown.");
        }
        return columns;
    }

    private static Set<String> levels(List<Variable> variables, String column) {
        return variables.stream()
                .filter(variable -> variable.column().equals(column))
                .flatMap(variable -> Stream.ofNullable(variable.dummy()))
                .map(Variable.Dummy::level)
                .collect(Collectors.toSet());
    }

    /** The rows of each level that these variables lack, by its column and its name. */
    public Map<String, int[]> newBatches(Dataset data) {
        Map<String, int[]> batches = new TreeMap<>();
        Map<String, Column> columns = columns(variables, data);
        variables.stream()
                .filter(variable -> variable.dummy() != null)
                .map(Variable::column)
                .distinct()
                .forEach(name -> {
                    Set<String> known = levels(variables, name);
                    List<String> cells = Matching.text(Objects.requireNonNull(columns.get(name)))
                            .cells();
                    IntStream.range(0, cells.size())
                            .filter(i -> !cells.get(i).isEmpty() && !known.contains(cells.get(i)))
                            .boxed()
                            .collect(Collectors.groupingBy(cells::get))
                            .forEach((level, rows) -> batches.put(
                                    name + "=" + level,
                                    rows.stream().mapToInt(i -> i).toArray()));
                });
        return batches;
    }

    /** Says how each column was taken, since the numbers of many batches pass for a measurement. */
    public String note() {
        return variables.stream()
                .map(Variable::column)
                .distinct()
                .map(name -> "\"" + name + "\" as "
                        + (levels(variables, name).isEmpty()
                                ? "a measurement"
                                : levels(variables, name).size() + " batches"))
                .collect(Collectors.joining(
                        ", ", "Adjusted the columns for ", ". Their means are those of the average row."));
    }
}
