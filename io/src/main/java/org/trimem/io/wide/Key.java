package org.trimem.io.wide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trimem.api.Column;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.column.Contents;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;

/** A column of a long table that gives each line its row, or its column, in the wide one. */
final class Key {
    private final String title;
    private final List<String> levels;
    private final int[] places;

    /** The key in that column, which must have no hole. */
    Key(Column column, Origin origin) {
        title = column.name();
        List<String> cells = Contents.texts(column);
        Map<String, Integer> seen = new LinkedHashMap<>();
        places = cells.stream()
                .mapToInt(cell -> seen.computeIfAbsent(cell, unseen -> seen.size()))
                .toArray();
        if (seen.containsKey("")) {
            throw origin.at("row " + (cells.indexOf("") + 1))
                    .at("column " + Phrases.quoted(title))
                    .refuse(
                            "the cell is empty, so `wide` has no place for the row's value. Fill it, or remove the row.");
        }
        levels = List.copyOf(seen.keySet());
    }

    String title() {
        return title;
    }

    /** The different cells, in the order in which they first come. */
    List<String> levels() {
        return levels;
    }

    /** The position of a line's cell among the levels. */
    int place(int line) {
        return places[line];
    }

    /** The lines of each level. */
    int[][] lines() {
        int[] left = new int[levels.size()];
        Arrays.stream(places).forEach(place -> left[place]++);
        int[][] lines = new int[left.length][];
        Arrays.setAll(lines, place -> new int[left[place]]);
        for (int line = places.length - 1; line >= 0; line--) {
            lines[places[line]][--left[places[line]]] = line;
        }
        return lines;
    }

    /** Each level's cell of another column, unless the lines of one level disagree. Holes agree with anything. */
    Optional<List<String>> describedBy(Column column) {
        IntFunction<String> cells = column instanceof Column.Numbers numbers
                ? line -> PlainNumber.spell(numbers.get(line))
                : ((Column.Text) column).cells()::get;
        List<String> labels = new ArrayList<>(Collections.nCopies(levels.size(), ""));
        for (int line = 0; line < places.length; line++) {
            String cell = cells.apply(line);
            String earlier = cell.isEmpty() ? "" : labels.set(places[line], cell);
            if (!earlier.isEmpty() && !earlier.equals(cell)) {
                return Optional.empty();
            }
        }
        return Optional.of(labels);
    }
}
