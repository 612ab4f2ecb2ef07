package org.trimem.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.scan.ColumnStore;
import org.trimem.numerics.Vectors;

/** Turns a table into numbers for a fit: text with few levels becomes dummies in a regression, and other text goes. */
public final class Encoding {
    /** More levels than this are names or dates, not categories. */
    private static final int MOST_LEVELS = 20;
    /** With fewer rows for each level, on average, a text column is more likely to name rows than to group them. */
    private static final int ROWS_PER_LEVEL = 3;

    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([T ].*)?");

    private Encoding() {}

    /**
     * The usable columns, in the table's own units, in that store. It is opened last, once nothing can be refused.
     *
     * @throws InputException if a column of numbers has a typo, the response is text of more than two words, or no column is left
     */
    public static Encoded of(Dataset data, ColumnStore store, Notes notes) {
        List<Column.Numbers> columns = new ArrayList<>();
        List<Variable> variables = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Column column : RowNumbers.without(data.columns(), notes)) {
            if (!(column instanceof Column.Text text) || text.fault() != null) {
                columns.add(numbers(column));
                variables.add(new Variable(column.name(), null, 0, 1));
                continue;
            }
            Spellings.Merged merged = Spellings.merge(text);
            List<String> levels = data.response().isPresent() ? levels(merged.text()) : List.of();
            if (levels.size() < 2) {
                leftOut.add(text.name());
                continue;
            }
            merged.note().ifPresent(notes::add);
            notes.add("Column \"" + text.name() + "\" became dummies, against its commonest level, \"" + levels.get(0)
                    + "\".");
            for (String level : levels.subList(1, levels.size())) {
                columns.add(dummy(merged.text(), level, Set.copyOf(levels)));
                variables.add(
                        new Variable(text.name(), new Variable.Dummy(level, levels.get(0), merged.changed()), 0, 1));
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(data.source().name() + " has no column of numbers to fit"
                    + (leftOut.isEmpty()
                            ? ". Give it at least one."
                            : ": " + Notes.list(leftOut)
                                    + " held text. If these are numbers, check `separator` and `decimal`."));
        }
        notes.leftOut(leftOut, "of text");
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

    /** One for that level, zero for the other known ones, and a missing cell for anything else. */
    static Column.Numbers dummy(Column.Text text, String level, Set<String> known) {
        return new Column.Numbers(
                text.name(),
                text.cells().stream()
                        .mapToDouble(cell -> cell.equals(level) ? 1 : known.contains(cell) ? 0 : Double.NaN)
                        .toArray());
    }

    /** The levels, the commonest first; none if the column is no category. */
    private static List<String> levels(Column.Text text) {
        Map<String, Integer> counts = new TreeMap<>();
        int filled = 0;
        for (String cell : text.cells()) {
            if (!cell.isEmpty()) {
                counts.merge(cell, 1, Integer::sum);
                filled++;
            }
            if (counts.size() > MOST_LEVELS) {
                return List.of();
            }
        }
        if (filled < ROWS_PER_LEVEL * counts.size() || counts.keySet().stream().allMatch(DATE.asMatchPredicate())) {
            return List.of();
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
