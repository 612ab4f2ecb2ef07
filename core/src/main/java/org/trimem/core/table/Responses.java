package org.trimem.core.table;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.Variable;

/** Turns a regression's response and offset into numbers. A response of two words becomes 0 and 1. */
public final class Responses {
    private static final Comparator<String> ALPHABET =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private Responses() {}

    /** The response in the table's own units. Of two words, the later in the alphabet counts as 1. */
    static Variable variable(Column column, Notes notes) {
        if (!(column instanceof Column.Text text) || text.fault() != null) {
            return new Variable(column.name(), null, 0, 1);
        }
        Spellings.Merged merged = Spellings.merge(text);
        List<String> words = merged.text().cells().stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(3)
                .sorted(ALPHABET)
                .toList();
        if (words.size() != 2) {
            return new Variable(column.name(), null, 0, 1);
        }
        merged.note().ifPresent(notes::add);
        notes.add("In the response \"" + column.name() + "\", \"" + words.get(1) + "\" counts as 1 and \""
                + words.get(0) + "\" as 0.");
        return new Variable(column.name(), new Variable.Dummy(words.get(1), words.get(0), merged.changed()), 0, 1);
    }

    /**
     * The response's cells.
     *
     * @throws InputException if it holds text, other than the variable's two words
     */
    static Column.Numbers numbers(Column column, Variable variable) {
        Variable.Dummy words = variable.dummy();
        if (words == null) {
            return Encoding.numbers(column);
        }
        Set<String> known = Set.of(words.level(), words.baseline());
        Column.Text text = words.anyCase() ? Spellings.as(Matching.text(column), known) : Matching.text(column);
        for (int i = 0; i < text.size(); i++) {
            String cell = text.cells().get(i);
            if (!cell.isEmpty() && !known.contains(cell)) {
                throw new InputException("Row " + (i + 1) + " has the response \"" + cell
                        + "\", but the model knows only " + Notes.list(List.of(words.baseline(), words.level()))
                        + ". Correct it, or leave the cell empty.");
            }
        }
        return Objects.requireNonNull(Factor.dummies(text, known).get(words.level()));
    }

    /**
     * That column as an offset.
     *
     * @throws InputException if a cell is missing or infinite
     */
    public static Column.Numbers offset(Column.Numbers column) {
        for (int i = 0; i < column.size(); i++) {
            if (!Double.isFinite(column.get(i))) {
                throw new InputException("Row " + (i + 1) + " has no finite offset in column \"" + column.name()
                        + "\". Give it one, or drop the row.");
            }
        }
        return column;
    }
}
