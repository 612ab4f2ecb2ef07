package org.trimem.io.cell;

import java.util.BitSet;

/** A line whose cells are sorted into numbers, text and holes, before the decimal mark is known. {@link Marks} count as holes. */
public final class SampledLine {
    private final Line line;
    private final BitSet numbers = new BitSet();
    private final BitSet texts = new BitSet();

    /** Sorts the cells of a line, which must not change while this is in use. */
    public SampledLine(Line line, Holes holes) {
        this.line = line;
        for (int cell = 0; cell < line.size(); cell++) {
            if (!Double.isNaN(line.plainNumber(cell, '.'))) {
                numbers.set(cell);
            } else if (!holes.includes(line.text(cell)) && !Marks.includes(line.text(cell))) {
                (Double.isNaN(value(cell)) ? texts : numbers).set(cell);
            }
        }
    }

    /** The cells themselves. */
    public Line line() {
        return line;
    }

    /** The number of cells. */
    public int size() {
        return line.size();
    }

    /** How many cells are numbers. */
    public int numbers() {
        return numbers.cardinality();
    }

    /** How many cells are text. */
    public int texts() {
        return texts.cardinality();
    }

    /** Whether the cell is a number with either decimal mark. */
    public boolean isNumber(int cell) {
        return numbers.get(cell);
    }

    /** Whether the cell is neither a number nor a hole. */
    public boolean isText(int cell) {
        return texts.get(cell);
    }

    /** The cell's value with a decimal point or else a decimal comma; NaN if it has none. */
    public double value(int cell) {
        double plain = line.plainNumber(cell, '.');
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = line.text(cell);
        return TypedNumber.parse(text, '.')
                .or(() -> TypedNumber.parse(text, ','))
                .map(TypedNumber::value)
                .orElse(Double.NaN);
    }

    /** Whether any cell is a number that is not whole. */
    public boolean hasFraction() {
        return numbers.stream().anyMatch(cell -> value(cell) % 1 != 0);
    }

    /** Whether the line is a comment. One that starts like {@code #12} or {@code #DIV/0!} and holds data is not. */
    public boolean isComment() {
        if (!line.isHashed() || !isText(0)) {
            return false;
        }
        String first = line.text(0);
        boolean spaced = first.length() == 1 || first.charAt(1) == ' ' || first.charAt(1) == '#';
        boolean holdsData = numbers() > 0 || texts() == 0 || (texts() == 1 && line.filled() > 1);
        return spaced || !holdsData;
    }
}
