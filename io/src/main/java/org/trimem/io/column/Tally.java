package org.trimem.io.column;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one column that are not numbers. They decide its type; the numbers are the rest. */
final class Tally {
    private int holes;
    private int texts;
    private int otherMarks;
    private @Nullable Stray firstStray;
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
        if (firstStray == null) {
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

    /** The first stray cell of a column that was meant to hold numbers, as at least half of its cells are. */
    @Nullable
    Stray typo(int rows) {
        return numbers(rows) + otherMarks >= texts - otherMarks ? firstStray : null;
    }
}
