package org.trimem.io.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One line of cells, each without the white space around it. A reader fills the same line again and again, so a cell
 * costs no object. Past its end, a line has empty cells.
 */
public final class Line {
    private static final int FIRST_CAPACITY = 64;

    private char[] characters = new char[FIRST_CAPACITY];
    /** Cell i runs from {@code bounds[i]} to {@code bounds[i + 1]}. */
    private int[] bounds = new int[FIRST_CAPACITY];

    private int size;
    private long number;
    private boolean hashed;

    /** Empties the line, and gives it its number in the file, counted from 1. */
    public void reset(long number) {
        this.number = number;
        size = 0;
        hashed = false;
    }

    /** Appends a cell. */
    public void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    /** Appends the cell that runs from {@code from} to just before {@code to}. */
    public void add(char[] source, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(source[start])) {
            start++;
        }
        while (start < end && isPadding(source[end - 1])) {
            end--;
        }
        int length = length() + end - start;
        if (length > characters.length) {
            characters = Arrays.copyOf(characters, length + length / 2);
        }
        if (size + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(source, start, characters, bounds[size], end - start);
        bounds[++size] = length;
    }

    /** White space, with the no-break and zero-width kinds that come with text pasted from a page. */
    private static boolean isPadding(char c) {
        if (c < '\u00A0') {
            return c <= ' ' && Character.isWhitespace(c);
        }
        return Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** Records that the line starts with an unquoted {@code #}. */
    public void markHashed() {
        hashed = true;
    }

    /** Records that the line is no comment, whatever it starts with. */
    public void clearHashed() {
        hashed = false;
    }

    /** Whether the line starts with an unquoted {@code #}, as a comment does, but so may a header or an id. */
    public boolean isHashed() {
        return hashed;
    }

    /** The line's number in the file, counted from 1. */
    public long number() {
        return number;
    }

    /** The number of cells. */
    public int size() {
        return size;
    }

    /** The number of characters in all cells. */
    public int length() {
        return bounds[size];
    }

    /** Whether no cell holds anything. */
    public boolean isBlank() {
        return length() == 0;
    }

    /** Whether that is the first character in its cells. */
    public boolean startsWith(char wanted) {
        return !isBlank() && characters[0] == wanted;
    }

    /** Whether any cell holds that character. */
    public boolean contains(char wanted) {
        for (int i = length() - 1; i >= 0; i--) {
            if (characters[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** The number of cells up to the last that is not empty. */
    public int extent() {
        int extent = size;
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    /** The number of cells that are not empty. */
    public int filled() {
        int filled = 0;
        for (int cell = 0; cell < size; cell++) {
            filled += isEmpty(cell) ? 0 : 1;
        }
        return filled;
    }

    /** Whether a cell, counted from 0, holds nothing. */
    public boolean isEmpty(int cell) {
        return cell >= size || bounds[cell] == bounds[cell + 1];
    }

    /** A cell's text. */
    public String text(int cell) {
        return isEmpty(cell) ? "" : new String(characters, bounds[cell], bounds[cell + 1] - bounds[cell]);
    }

    /** The text of every cell. */
    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** A cell's value if it is a {@linkplain PlainNumber plain number} with that decimal mark, or else NaN. */
    public double plainNumber(int cell, char mark) {
        return cell < size ? PlainNumber.parse(characters, bounds[cell], bounds[cell + 1], mark) : Double.NaN;
    }

    /** Whether the other line has the same cells. */
    public boolean repeats(Line other) {
        return Arrays.equals(bounds, 0, size + 1, other.bounds, 0, other.size + 1)
                && Arrays.equals(characters, 0, length(), other.characters, 0, other.length());
    }

    /** A line that stays as this one is now. */
    public Line copy() {
        Line copy = new Line();
        copy.copyFrom(this);
        return copy;
    }

    /** Makes this line equal to the other, in its own storage if that is large enough. */
    void copyFrom(Line other) {
        if (characters.length < other.length()) {
            characters = new char[other.length() + other.length() / 8];
        }
        if (bounds.length <= other.size) {
            bounds = new int[other.size + 1];
        }
        System.arraycopy(other.characters, 0, characters, 0, other.length());
        System.arraycopy(other.bounds, 0, bounds, 0, other.size + 1);
        size = other.size;
        number = other.number;
        hashed = other.hashed;
    }
}
