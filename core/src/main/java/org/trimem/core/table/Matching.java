package org.trimem.core.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.DateOrder;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.ColumnStore;

/** Turns a new table into the numbers that a fitted model knows, matching columns by name. */
public final class Matching {
    private static final Pattern CODE = Pattern.compile("(?:[+-]?\\d+(?:\\.\\d+)?)?");

    private final Dataset data;
    private final Notes notes;
    private final Map<String, Column> byName = new HashMap<>();
    private final Map<String, Set<String>> levels = new LinkedHashMap<>();
    private final Column.Numbers missing;
    private final Map<String, Map<String, Column.Numbers>> dummies = new HashMap<>();
    private final boolean responds;
    private boolean complete = true;

    private Matching(Dataset data, List<Variable> variables, boolean responds, Notes notes) {
        this.data = data;
        this.notes = notes;
        this.responds = responds;
        missing = Encoding.missing(data.rows());
        Stream.of(
                        data.annotations().stream(),
                        data.columns().stream(),
                        data.response().stream(),
                        data.id().stream(),
                        data.weights().stream(),
                        data.offset().stream(),
                        data.trials().stream(),
                        data.event().stream(),
                        data.subject().stream(),
                        data.gating().stream(),
                        data.kept().stream(),
                        data.common().stream())
                .flatMap(Function.identity())
                .forEach(column -> byName.put(column.name(), column));
        for (Variable variable : variables) {
            Variable.Dummy dummy = variable.dummy();
            if (dummy != null) {
                Collections.addAll(
                        levels.computeIfAbsent(variable.column(), name -> new HashSet<>()),
                        dummy.level(),
                        dummy.baseline());
            }
        }
        variables.stream()
                .filter(variable -> variable.dummy() != null && variable.dummy().anyCase())
                .map(Variable::column)
                .distinct()
                .forEach(name -> byName.computeIfPresent(
                        name, (key, column) -> Spellings.as(text(column), levels.getOrDefault(name, Set.of()))));
    }

    /**
     * A matched table.
     *
     * @param table the model's columns, with missing cells for those that the table lacks
     * @param complete whether it lacks none
     */
    public record Matched(Encoded table, boolean complete) {}

    /**
     * Matches a table to a model.
     *
     * @throws InputException if a selected column is absent or holds text
     */
    public static Matched of(Dataset data, ModelState state, ColumnStore store, Notes notes) {
        return new Matching(data, state.units().columns(), state.units().response() != null, notes).match(state, store);
    }

    private Matched match(ModelState state, ColumnStore store) {
        Units units = state.units();
        Set<String> selected = Arrays.stream(state.parameters().support())
                .mapToObj(j -> units.column(j).column())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> absent = Stream.of(
                        selected.stream(),
                        Stream.ofNullable(state.offset()),
                        state.roles().gating().stream().map(Variable::column))
                .flatMap(Function.identity())
                .distinct()
                .filter(name -> !byName.containsKey(name) && (units.response() != null || !levels.containsKey(name)))
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException(data.source().name() + " lacks " + Notes.count(absent.size(), "column")
                    + " that the model needs: " + Notes.list(absent) + ". Add each, with empty cells if unknown.");
        }
        selected.stream()
                .filter(levels::containsKey)
                .filter(byName::containsKey)
                .forEach(this::noteUnseenLevels);
        List<String> unknown =
                selected.stream().filter(name -> !byName.containsKey(name)).toList();
        if (!unknown.isEmpty()) {
            notes.add("The table lacks " + Notes.count(unknown.size(), "column") + " of words, taken as missing: "
                    + Notes.list(unknown) + ".");
        }
        List<Column.Numbers> columns = units.columns().stream()
                .map(v -> numbers(v, selected.contains(v.column())))
                .toList();
        if (!complete
                && units.columns().stream()
                        .anyMatch(v -> v.logarithm() != null && v.logarithm().depth() > 0)) {
            notes.add(
                    "The table lacks some of the fit's columns, so the rows' depths are judged from the others, and less well.");
        }
        Column.Numbers response = Optional.ofNullable(units.response())
                .flatMap(variable -> named(variable.column()).map(column -> Responses.numbers(column, variable)))
                .orElse(missing);
        Column.Numbers offset = Optional.ofNullable(state.offset())
                .flatMap(this::named)
                .map(Encoding::numbers)
                .map(Qualifiers::offset)
                .orElse(null);
        RowFacts facts = facts(state.roles(), response);
        return new Matched(
                new Encoded(
                        store.open(columns, units.columns()),
                        Qualifiers.meaningful(response, facts),
                        units,
                        null,
                        null,
                        offset,
                        state.roles(),
                        facts,
                        ColumnRoles.NONE),
                complete);
    }

    /** Without its column, no row has a known total, and every time may be censored. */
    private RowFacts facts(ModelState.Roles roles, Column.Numbers response) {
        Matching gates = new Matching(data, roles.gating(), true, notes);
        int[] subjects = Optional.ofNullable(roles.subject())
                .flatMap(this::named)
                .map(Subjects::numbers)
                .orElse(new int[0]);
        return new RowFacts(
                roles.trials() == null
                        ? new double[0]
                        : Qualifiers.trials(named(roles.trials()).orElse(missing), response),
                roles.event() == null
                        ? new double[0]
                        : named(roles.event()).map(Qualifiers::events).orElse(new double[data.rows()]),
                subjects,
                Gates.values(
                        roles.gating(),
                        roles.gating().stream()
                                .map(gate -> gates.numbers(gate, true))
                                .toList(),
                        subjects));
    }

    private Optional<Column> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    private Column.Numbers numbers(Variable variable, boolean needed) {
        Column column = byName.get(variable.column());
        Variable.Dummy dummy = variable.dummy();
        if (column != null && dummy != null) {
            return Objects.requireNonNull(dummies.computeIfAbsent(
                            variable.column(),
                            name -> Factor.dummies(known(text(column)), levels.getOrDefault(name, Set.of())))
                    .get(dummy.level()));
        }
        DateOrder dates = variable.dates();
        if (column != null && dates != null && (needed || Dates.areAllIn(text(column), dates))) {
            return Dates.days(column, dates);
        }
        // A file may declare a category of digits that the fit took for numbers.
        if (column instanceof Column.Text text && text.cells().stream().allMatch(CODE.asMatchPredicate())) {
            return new Column.Numbers(
                    text.name(),
                    text.cells().stream()
                            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                            .toArray());
        }
        if (column != null && (needed || column instanceof Column.Numbers)) {
            return Encoding.numbers(column);
        }
        complete = false;
        return missing;
    }

    /** Whether a new level of that column gets the mean of the others, as in a regression on a large factor. Otherwise it is missing. */
    private boolean hasMeanLevel(String name) {
        return responds && levels.getOrDefault(name, Set.of()).size() > Factor.FEW_LEVELS;
    }

    private Column.Text known(Column.Text text) {
        Set<String> seen = levels.getOrDefault(text.name(), Set.of());
        return hasMeanLevel(text.name())
                ? text
                : new Column.Text(
                        text.name(),
                        text.cells().stream()
                                .map(cell -> seen.contains(cell) ? cell : "")
                                .toList());
    }

    private void noteUnseenLevels(String name) {
        Set<String> unseen =
                new TreeSet<>(text(Objects.requireNonNull(byName.get(name))).cells());
        unseen.removeAll(levels.getOrDefault(name, Set.of()));
        unseen.remove("");
        if (!unseen.isEmpty()) {
            notes.add("Column \"" + name + "\" has levels that the fit never saw, taken "
                    + (hasMeanLevel(name) ? "at the mean of the others: " : "as gaps: ") + Notes.list(unseen) + ".");
        }
    }

    /** Any column as text: ids may be numbers, and a few rows of a category such as 1, 2, 3+ may all look so. */
    public static Column.Text text(Column column) {
        if (column instanceof Column.Numbers numbers) {
            return new Column.Text(
                    column.name(),
                    Arrays.stream(numbers.toArray())
                            .mapToObj(cell -> Double.isFinite(cell)
                                    ? BigDecimal.valueOf(cell)
                                            .stripTrailingZeros()
                                            .toPlainString()
                                    : "")
                            .toList());
        }
        return (Column.Text) column;
    }
}
