package org.trimem.io.column;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Marks;

/** The cells of one column that are not numbers. They decide its type; the numbers are the rest. */
final class Tally {
    /** A category that is written in numbers and limits, such as "<1", "1" and ">1", has no more numbers than this. */
    private static final int MOST_NUMBERED_LEVELS = 10;

    /** And it has at least this many cells for each. */
    private static final int CELLS_PER_LEVEL = 3;

    /** Among numbers and marks, other text is a typo if it is this many times rarer. */
    private static final int TYPO_RARITY = 10;

    private int holes;
    private int marks;
    private int texts;
    private int otherMarks;
    private @Nullable Stray firstStray;
    private @Nullable Stray firstMark;
    private @Nullable Stray uncalculated;
    private @Nullable TextCells cells;

    /**
     * A cell that is neither a number nor a hole.
     *
     * @param line its line in the file
     * @param text its text
     * @param otherMark whether the other decimal mark would make it a number
     */
    record Stray(long line, String text, boolean otherMark) {}

    void addHole() {
        holes++;
    }

    /** Counts the cell, and keeps it for as long as the column has had no number. */
    void addText(int row, Stray stray) {
        if (stray.text().equals(Marks.UNCALCULATED)) {
            uncalculated = uncalculated == null ? stray : uncalculated;
        } else if (Marks.includes(stray.text())) {
            firstMark = firstMark == null ? stray : firstMark;
            marks++;
        } else if (firstStray == null) {
            firstStray = stray;
        }
        if (numbers(row) == 0) {
            keep(row, stray.text());
        }
        texts++;
        otherMarks += stray.otherMark() ? 1 : 0;
    }

    /** Keeps a cell's text. Rows come in order. */
    void keep(int row, String text) {
        if (cells == null) {
            cells = new TextCells();
        }
        cells.set(row, text);
    }

    /** Forgets the text that was kept, so that all rows can be kept afresh. */
    void forget() {
        cells = null;
    }

    /** The text that was kept, with holes in all other rows. */
    List<String> kept(int rows) {
        return cells == null ? Collections.nCopies(rows, "") : cells.upTo(rows);
    }

    int texts() {
        return texts;
    }

    /** How many of the first {@code rows} cells, which are all that have been seen, are numbers. */
    int numbers(int rows) {
        return rows - holes - texts;
    }

    /** How many cells are {@link Marks}. They count among the texts. */
    int marks() {
        return marks;
    }

    @Nullable
    Stray firstMark() {
        return firstMark;
    }

    /** Whether the column may turn out to be text, though only its numbers' values were kept. */
    boolean needsText(int rows) {
        return numbers(rows) > 0 && (texts > marks || marks > numbers(rows));
    }

    /** Whether the cells are numbers, holes and marks, and no category. */
    boolean isNumeric(double[] values) {
        return texts == 0 || (texts == marks && numbers(values.length) > 0 && !isCategory(values));
    }

    /** Whether at least half of the filled cells are numbers. */
    boolean isMostlyNumbers(int rows) {
        return numbers(rows) + otherMarks >= texts - otherMarks;
    }

    /** The first cell that spoils a column which was meant to hold numbers. */
    @Nullable
    Stray typo(double[] values) {
        if (uncalculated != null) {
            return uncalculated;
        }
        int numbers = numbers(values.length);
        boolean censored = numbers > 0 && TYPO_RARITY * (texts - marks) <= numbers + marks && !isCategory(values);
        return isMostlyNumbers(values.length) || censored ? firstStray : null;
    }

    private boolean isCategory(double[] values) {
        if (isMostlyNumbers(values.length)) {
            return false;
        }
        long levels = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(MOST_NUMBERED_LEVELS + 1)
                .count();
        return levels <= MOST_NUMBERED_LEVELS && CELLS_PER_LEVEL * levels <= numbers(values.length);
    }
}
