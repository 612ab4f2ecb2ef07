package org.trimem.io.xlsx;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rectangle of a sheet, with both ends included. Rows are counted from 1, as lines are, and columns from 0.
 *
 * @param top its first row
 * @param bottom its last row
 * @param left its first column
 * @param right its last column
 */
record CellRange(long top, long bottom, int left, int right) {
    /** A column's name has no more letters: the last is XFD. */
    private static final int MOST_LETTERS = 3;

    private static final int ALPHABET = 26;
    private static final Pattern SPELLING = Pattern.compile("([A-Z]{1,3})(\\d{1,10}):([A-Z]{1,3})(\\d{1,10})");

    /** The range that is spelled as A2:B5 is; nothing for one cell, or for anything else. */
    static Optional<CellRange> of(String reference) {
        Matcher ends = SPELLING.matcher(reference);
        return ends.matches()
                ? Optional.of(new CellRange(
                        Long.parseLong(ends.group(2)),
                        Long.parseLong(ends.group(4)),
                        column(ends.group(1), 0),
                        column(ends.group(3), 0)))
                : Optional.empty();
    }

    /** The column of a cell such as B7, or the fallback if it names none. */
    static int column(String reference, int otherwise) {
        int column = 0;
        for (int i = 0; i < reference.length() && !Character.isDigit(reference.charAt(i)); i++) {
            int letter = Character.toUpperCase(reference.charAt(i)) - 'A';
            if (i == MOST_LETTERS || letter < 0 || letter >= ALPHABET) {
                throw new IllegalArgumentException("No column is named so");
            }
            column = ALPHABET * column + letter + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
