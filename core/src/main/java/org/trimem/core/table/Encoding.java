package org.trimem.core.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.ColumnStore;
import org.trimem.numerics.Vectors;

/** Turns a table into numbers for a fit. A category becomes dummies and, in a regression, a date a time; other text goes. */
public final class Encoding {
    /** Beside this many columns of numbers, words describe the rows rather than measure them, unless they are a tenth as many. */
    private static final int PANEL = 100;

    private final List<Column.Numbers> columns = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> categories = new ArrayList<>();
    private final List<String> baselines = new ArrayList<>();
    private final Map<String, String> named;
    private final Notes notes;

    private Encoding(Dataset data, Notes notes) {
        named = data.baselines();
        this.notes = notes;
    }

    /**
     * The usable columns, in the table's own units, in that store. It is opened last, once nothing can be refused.
     *
     * @param clustersWords whether a table with no response may be clustered by its categories
     * @param kind what the fit can take a response for
     * @throws InputException if a column of numbers has a typo, the response is not of that kind, or no column is left
     */
    public static Encoded of(Dataset data, boolean clustersWords, Responses.Kind kind, ColumnStore store, Notes notes) {
        Encoding encoding = new Encoding(data, notes);
        long words =
                data.columns().stream().filter(Column.Text.class::isInstance).count();
        long numbers = data.columns().size() - words;
        boolean annotated = numbers >= PANEL && 10 * words < numbers && !data.namesColumns();
        ColumnRoles placed = ColumnRoles.of(data);
        data.columns().stream()
                .filter(column ->
                        column instanceof Column.Numbers && data.baselines().containsKey(column.name()))
                .findFirst()
                .ifPresent(column -> {
                    throw new InputException("Column \"" + column.name()
                            + "\" holds numbers, which have no levels. Give `baseline` a column of words.");
                });
        for (Column column : fitted(data, notes)) {
            if (data.response().isPresent() || !(column instanceof Column.Text text) || text.fault() != null) {
                encoding.addCovariate(column);
            } else if (clustersWords && (!annotated || placed.kept().contains(text.name())) && !Dates.areIn(text)) {
                encoding.addFactor(text, true);
            } else {
                encoding.leftOut.add(text.name());
            }
        }
        encoding.requireUsable(
                Stream.concat(data.kept().stream(), data.common().stream()).toList(), "`keep` or `common`");
        return encoding.finish(data, kind, store);
    }

    /** The columns to fit. Clusters cannot both follow a column and be a model of it, so there a gating column is none. */
    private static List<Column> fitted(Dataset data, Notes notes) {
        Map<String, Column> byName = new LinkedHashMap<>();
        Stream.of(RowNumbers.without(data.columns(), notes), data.kept(), data.common())
                .flatMap(List::stream)
                .forEach(column -> byName.putIfAbsent(column.name(), column));
        if (data.response().isEmpty()) {
            data.gating().forEach(column -> byName.remove(column.name()));
        }
        Stream.of(data.response(), data.event())
                .flatMap(Optional::stream)
                .forEach(column -> byName.remove(column.name()));
        return List.copyOf(byName.values());
    }

    private void requireUsable(List<Column> named, String option) {
        for (Column column : named) {
            if (variables.stream().noneMatch(variable -> variable.column().equals(column.name()))) {
                throw new InputException("Column \"" + column.name()
                        + "\" has another role, or holds text that is no category. Drop it from " + option + ".");
            }
        }
    }

    private void add(Column.Numbers column, Variable variable) {
        columns.add(column);
        variables.add(variable);
    }

    private void addCovariate(Column column) {
        if (!(column instanceof Column.Text text) || text.fault() != null) {
            add(numbers(column), new Variable(column.name(), null, 0, 1));
        } else if (Dates.areIn(text)) {
            addDates(text);
        } else {
            addFactor(text, false);
        }
    }

    private void addDates(Column.Text text) {
        Dates.order(text)
                .ifPresentOrElse(
                        order -> {
                            notes.add("Column \"" + text.name() + "\" holds dates, which count as days since 1970.");
                            add(Dates.days(text, order), new Variable(text.name(), null, 0, 1, null, order));
                        },
                        () -> notes.add(
                                "Left out column \"" + text.name()
                                        + "\", whose dates can be read in several ways, or in none. Write them as 2024-12-31."));
    }

    /** A cluster has a share of every level, where a regression has a baseline. Of two levels, one says all. */
    private void addFactor(Column.Text text, boolean clustered) {
        Spellings.Merged merged = Spellings.merge(text);
        Factor factor = Factor.of(merged.text()).orElse(null);
        if (factor == null) {
            leftOut.add(text.name());
            return;
        }
        String baseline = named.get(text.name());
        List<String> levels = baseline == null ? factor.levels() : factor.levelsFrom(baseline);
        merged.note().ifPresent(notes::add);
        if (clustered) {
            categories.add(text.name());
        } else if (factor.isLarge()) {
            notes.add("Column \"" + text.name() + "\" became dummies for " + levels.size()
                    + " levels. A new level gets their mean.");
        } else if (baseline == null) {
            baselines.add(text.name() + "=" + levels.get(0));
        }
        Map<String, Column.Numbers> dummies = Factor.dummies(factor.text(), Set.copyOf(levels));
        for (String level :
                levels.subList(factor.isLarge() || (clustered && levels.size() > 2) ? 0 : 1, levels.size())) {
            add(
                    Objects.requireNonNull(dummies.get(level)),
                    new Variable(text.name(), new Variable.Dummy(level, levels.get(0), merged.changed()), 0, 1));
        }
    }

    private Encoded finish(Dataset data, Responses.Kind kind, ColumnStore store) {
        // A response may stand alone, but text that is all left out is likelier to be numbers that were misread.
        if (columns.isEmpty() && (data.response().isEmpty() || !leftOut.isEmpty())) {
            throw new InputException(data.source().name() + " has no column of numbers to fit"
                    + (leftOut.isEmpty()
                            ? ". Give it at least one."
                            : ": " + Notes.list(leftOut)
                                    + " held text. If these are numbers, check `separator` and `decimal`."));
        }
        notes.leftOut(leftOut, "of text");
        if (!baselines.isEmpty()) {
            notes.add(Notes.count(baselines.size(), "column")
                    + " of words became dummies, against the commonest level: " + Notes.list(baselines) + ".");
        }
        if (!categories.isEmpty()) {
            notes.add("Took " + Notes.count(categories.size(), "column") + " of words as categories: "
                    + Notes.list(categories) + ". Leave a known label out with --compare or --ignore.");
        }
        Variable response = data.response()
                .map(column -> Responses.variable(column, kind, notes))
                .orElse(null);
        Column.Numbers responses = response == null
                ? missing(data.rows())
                : Responses.numbers(data.response().orElseThrow(), response);
        Groups groups = data.groups().map(Groups::of).orElse(null);
        RowWeights weights = data.weights()
                .map(column -> RowWeights.of(numbers(column), notes))
                .orElse(null);
        Column.Numbers offset =
                data.offset().map(column -> Qualifiers.offset(numbers(column))).orElse(null);
        Encoding gates = gates(data);
        int[] subjects = data.subject().map(Subjects::numbers).orElse(new int[0]);
        RowFacts facts = new RowFacts(
                data.trials()
                        .map(column -> Qualifiers.trials(column, responses))
                        .orElse(new double[0]),
                data.event().map(Qualifiers::events).orElse(new double[0]),
                subjects,
                Gates.values(gates.variables, gates.columns, subjects));
        ModelState.Roles roles = new ModelState.Roles(
                data.trials().map(Column::name).orElse(null),
                data.event().map(Column::name).orElse(null),
                data.subject().map(Column::name).orElse(null),
                gates.variables);
        return new Encoded(
                store.open(columns, variables),
                Qualifiers.meaningful(responses, facts),
                new Units(variables, response),
                groups,
                weights,
                offset,
                roles,
                facts,
                ColumnRoles.of(data));
    }

    private static Encoding gates(Dataset data) {
        Encoding gates = new Encoding(data, new Notes());
        data.gating().stream()
                .filter(column -> data.response().filter(column::equals).isEmpty())
                .forEach(gates::addCovariate);
        gates.requireUsable(data.gating(), "`gating`");
        for (int g = 0; g < gates.columns.size(); g++) {
            gates.variables.set(g, Gates.standardised(gates.variables.get(g), gates.columns.get(g)));
        }
        return gates;
    }

    static Column.Numbers numbers(Column column) {
        if (column instanceof Column.Text text) {
            String cell =
                    text.cells().stream().filter(c -> !c.isEmpty()).findFirst().orElse("");
            throw new InputException(Objects.requireNonNullElse(
                    text.fault(),
                    "Column \"" + text.name() + "\" must hold numbers, but has text such as \"" + cell
                            + "\". Recode it, or choose another column."));
        }
        return (Column.Numbers) column;
    }

    static Column.Numbers missing(int rows) {
        return new Column.Numbers("", Vectors.filled(rows, Double.NaN));
    }
}
