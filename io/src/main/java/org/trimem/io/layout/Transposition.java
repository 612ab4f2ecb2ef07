package org.trimem.io.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/**
 * The roles of a line's cells, in a file that has one sample in each column.
 *
 * @param named whether the first cell of a line is its name
 * @param samples the cells that belong to samples
 */
public record Transposition(boolean named, int[] samples) {
    /** Guesses the roles, and notes what is left out. */
    public static Transposition of(Layout layout, Reading reading) {
        int first = layout.firstCell();
        Profile profile = new Profile(layout.body(), layout.body().get(0).size());
        boolean named = layout.rowNames() || layout.body().stream().anyMatch(line -> line.isText(first));
        if (!named && layout.header() != null && profile.couldNameRows(first) && hasFractions(layout)) {
            reading.note("Took the whole numbers under "
                    + Phrases.quoted(layout.names().get(first)) + " for names.");
            named = true;
        }
        List<Integer> cells = IntStream.range(named ? first + 1 : first, layout.fewestCells())
                .boxed()
                .toList();
        List<Integer> annotations = cells.stream().takeWhile(profile::isText).toList();
        if (annotations.size() == cells.size()) {
            annotations = List.of();
        } else if (!annotations.isEmpty()) {
            reading.note("Left out " + Phrases.counted(annotations.size(), "column") + " of text before the samples.");
        }
        return new Transposition(
                named,
                cells.stream()
                        .skip(annotations.size())
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    private static boolean hasFractions(Layout layout) {
        return layout.body().stream()
                .anyMatch(line -> IntStream.range(0, line.size())
                        .anyMatch(cell -> line.isNumber(cell) && line.value(cell) % 1 != 0));
    }
}
