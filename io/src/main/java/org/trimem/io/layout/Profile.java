package org.trimem.io.layout;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trimem.io.cell.SampledLine;

/** What the columns of some lines mostly hold. A line that departs from it is no line of data. */
final class Profile {
    private final List<SampledLine> lines;
    private final BitSet numeric = new BitSet();
    private final BitSet used = new BitSet();

    /** The profile of those lines that have {@code width} cells. */
    Profile(List<SampledLine> all, int width) {
        lines = all.stream().filter(line -> line.size() == width).toList();
        for (int cell = 0; cell < width; cell++) {
            int numbers = 0;
            int texts = 0;
            for (SampledLine line : lines) {
                numbers += line.isNumber(cell) ? 1 : 0;
                texts += line.isText(cell) ? 1 : 0;
                if (!line.line().isEmpty(cell)) {
                    used.set(cell);
                }
            }
            numeric.set(cell, numbers > 0 && numbers >= texts);
        }
    }

    int numericColumns() {
        return numeric.cardinality();
    }

    /** The columns in which some line has anything. */
    int usedColumns() {
        return used.cardinality();
    }

    /** The first such column. */
    int firstUsed() {
        return Math.max(0, used.nextSetBit(0));
    }

    /** The number of columns up to the last such one. */
    int extent() {
        return used.length();
    }

    boolean isUsed(int cell) {
        return used.get(cell);
    }

    /** The line's numbers in the numeric columns. */
    long numbersOf(SampledLine line) {
        return numeric.stream().filter(line::isNumber).count();
    }

    /** The line's text cells in the numeric columns. */
    long textsOf(SampledLine line) {
        return numeric.stream().filter(line::isText).count();
    }

    boolean isText(int cell) {
        return lines.stream().allMatch(line -> line.isText(cell));
    }

    /** Whether the column could name the rows: no cell is empty or a fraction, and none repeats. */
    boolean couldNameRows(int cell) {
        Set<String> seen = new HashSet<>();
        return lines.stream()
                .allMatch(line -> seen.add(line.line().text(cell))
                        && !line.line().isEmpty(cell)
                        && (!line.isNumber(cell) || line.value(cell) % 1 == 0));
    }
}
