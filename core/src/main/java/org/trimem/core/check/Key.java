package org.trimem.core.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.api.Column;

/**
 * A column that may say what each row belongs to.
 *
 * @param name its name
 * @param rows its length
 * @param cell each row's cell: a string or a double, which is empty or NaN for a gap
 */
record Key(String name, int rows, IntFunction<Object> cell) {
    static Key of(Column.Text text) {
        return new Key(text.name(), text.size(), text.cells()::get);
    }

    static Key of(String name, double[] cells) {
        return new Key(name, cells.length, row -> cells[row]);
    }

    boolean isGap(int row) {
        Object value = cell.apply(row);
        return value.equals("") || value.equals(Double.NaN);
    }

    /**
     * The levels of some rows.
     *
     * @param ofRow each one's level, counted from 0
     * @param count how many levels they have
     */
    record Levels(int[] ofRow, int count) {}

    /** The levels of those rows. Gaps are a level too. */
    Levels levels(IntStream among) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] ofRow = among.map(row -> numbers.computeIfAbsent(cell.apply(row), unseen -> numbers.size()))
                .toArray();
        return new Levels(ofRow, numbers.size());
    }
}
