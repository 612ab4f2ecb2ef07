package org.trimem.core.table;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.Variable;

/** Turns a regression's response into numbers. Its classes count as 0, 1 and so on, in the order of the alphabet or of their codes. */
public final class Responses {
    private static final Comparator<String> ALPHABET =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    /** With more, a response is likelier to be an id or free text, and each class costs a line. */
    private static final int MOST_CLASSES = 100;

    /** What a fit can take a response for. */
    public enum Kind {
        /** Numbers, or two words. */
        NUMBERS,
        /** Numbers, or any few words. */
        ANY,
        /** Two words, or any two numbers. */
        TWO_CLASSES,
        /** Any few words or numbers. */
        CLASSES
    }

    private Responses() {}

    /**
     * The response in the table's own units.
     *
     * @throws InputException if it has more classes than that kind takes
     */
    static Variable variable(Column column, Kind kind, Notes notes) {
        Variable plain = new Variable(column.name(), null, 0, 1);
        if (column instanceof Column.Text text) {
            if (text.fault() != null) {
                return plain;
            }
            Spellings.Merged merged = Spellings.merge(text);
            merged.note().ifPresent(notes::add);
            return ofClasses(column.name(), classes(merged.text(), ALPHABET), merged.changed(), kind, notes);
        }
        if (kind != Kind.TWO_CLASSES && kind != Kind.CLASSES) {
            return plain;
        }
        List<String> codes = classes(Matching.text(column), Comparator.comparingDouble(Double::parseDouble));
        return kind == Kind.TWO_CLASSES && (codes.size() != 2 || codes.equals(List.of("0", "1")))
                ? plain
                : ofClasses(column.name(), codes, false, kind, notes);
    }

    private static List<String> classes(Column.Text text, Comparator<String> order) {
        return text.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_CLASSES + 1)
                .sorted(order)
                .toList();
    }

    private static Variable ofClasses(String name, List<String> classes, boolean anyCase, Kind kind, Notes notes) {
        if (classes.size() < 2) {
            return new Variable(name, null, 0, 1);
        }
        if (classes.size() == 2 && kind != Kind.CLASSES) {
            notes.add("In the response \"" + name + "\", \"" + classes.get(1) + "\" counts as 1 and \"" + classes.get(0)
                    + "\" as 0.");
            return new Variable(name, new Variable.Dummy(classes.get(1), classes.get(0), anyCase), 0, 1);
        }
        if (classes.size() > MOST_CLASSES) {
            throw new InputException("The response \"" + name + "\" has over " + MOST_CLASSES + " classes, such as "
                    + Notes.list(classes.subList(0, 2)) + ". Merge the rare ones, or choose another column.");
        }
        if (kind == Kind.NUMBERS || kind == Kind.TWO_CLASSES) {
            throw new InputException("The response \"" + name + "\" has more than two classes: " + Notes.list(classes)
                    + ". Only the default fit of model missing with `family` multinomial takes those.");
        }
        return new Variable(name, null, 0, 1, null, null, classes);
    }

    /**
     * The response's cells.
     *
     * @throws InputException if it holds text, other than the variable's classes
     */
    static Column.Numbers numbers(Column column, Variable variable) {
        Variable.Dummy words = variable.dummy();
        List<String> classes = words == null ? variable.classes() : List.of(words.baseline(), words.level());
        if (classes.isEmpty()) {
            return Encoding.numbers(column);
        }
        Column.Text text = words == null || words.anyCase()
                ? Spellings.as(Matching.text(column), Set.copyOf(classes))
                : Matching.text(column);
        double[] numbers = new double[text.size()];
        for (int i = 0; i < numbers.length; i++) {
            String cell = text.cells().get(i);
            numbers[i] = cell.isEmpty() ? Double.NaN : classes.indexOf(cell);
            if (numbers[i] < 0) {
                throw new InputException(
                        "Row " + (i + 1) + " has the response \"" + cell + "\", but the model knows only "
                                + Notes.list(classes) + ". Correct it, or leave the cell empty.");
            }
        }
        return new Column.Numbers(column.name(), numbers);
    }
}
