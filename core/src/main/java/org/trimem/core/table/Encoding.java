package org.trimem.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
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
    private final Notes notes;

    private Encoding(Notes notes) {
        this.notes = notes;
    }

    /**
     * The usable columns, in the table's own units, in that store. It is opened last, once nothing can be refused.
     *
     * @param clustersWords whether a table with no response may be clustered by its categories
     * @throws InputException if a column of numbers has a typo, the response is text of more than two words, or no column is left
     */
    public static Encoded of(Dataset data, boolean clustersWords, ColumnStore store, Notes notes) {
        Encoding encoding = new Encoding(notes);
        long words =
                data.columns().stream().filter(Column.Text.class::isInstance).count();
        long numbers = data.columns().size() - words;
        boolean annotated = numbers >= PANEL && 10 * words < numbers && !data.namesColumns();
        for (Column column : RowNumbers.without(data.columns(), notes)) {
            if (!(column instanceof Column.Text text) || text.fault() != null) {
                encoding.add(numbers(column), new Variable(column.name(), null, 0, 1));
            } else if (data.response().isPresent()) {
                encoding.addCovariate(text);
            } else if (clustersWords && !annotated && !Dates.areIn(text)) {
                encoding.addFactor(text, true);
            } else {
                encoding.leftOut.add(text.name());
            }
        }
        return encoding.finish(data, store);
    }

    private void add(Column.Numbers column, Variable variable) {
        columns.add(column);
        variables.add(variable);
    }

    private void addCovariate(Column.Text text) {
        if (Dates.areIn(text)) {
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
        List<String> levels = factor.levels();
        merged.note().ifPresent(notes::add);
        if (clustered) {
            categories.add(text.name());
        } else {
            notes.add("Column \"" + text.name() + "\" became dummies"
                    + (factor.isLarge()
                            ? " for " + levels.size() + " levels. A new level gets their mean."
                            : ", against its commonest level, \"" + levels.get(0) + "\"."));
        }
        Map<String, Column.Numbers> dummies = Factor.dummies(factor.text(), Set.copyOf(levels));
        for (String level :
                levels.subList(factor.isLarge() || (clustered && levels.size() > 2) ? 0 : 1, levels.size())) {
            add(
                    Objects.requireNonNull(dummies.get(level)),
                    new Variable(text.name(), new Variable.Dummy(level, levels.get(0), merged.changed()), 0, 1));
        }
    }

    private Encoded finish(Dataset data, ColumnStore store) {
        if (columns.isEmpty()) {
            throw new InputException(data.source().name() + " has no column of numbers to fit"
                    + (leftOut.isEmpty()
                            ? ". Give it at least one."
                            : ": " + Notes.list(leftOut)
                                    + " held text. If these are numbers, check `separator` and `decimal`."));
        }
        notes.leftOut(leftOut, "of text");
        if (!categories.isEmpty()) {
            notes.add("Took " + Notes.count(categories.size(), "column") + " of words as categories: "
                    + Notes.list(categories) + ". Leave a known label out with --compare or --ignore.");
        }
        Variable response =
                data.response().map(column -> Responses.variable(column, notes)).orElse(null);
        Column.Numbers responses = response == null
                ? missing(data.rows())
                : Responses.numbers(data.response().orElseThrow(), response);
        Groups groups = data.groups().map(Groups::of).orElse(null);
        RowWeights weights = data.weights()
                .map(column -> RowWeights.of(numbers(column), notes))
                .orElse(null);
        Column.Numbers offset =
                data.offset().map(column -> Responses.offset(numbers(column))).orElse(null);
        return new Encoded(
                store.open(columns, variables), responses, new Units(variables, response), groups, weights, offset);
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
