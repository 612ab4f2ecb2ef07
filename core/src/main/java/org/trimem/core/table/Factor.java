package org.trimem.core.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.numerics.Vectors;

/**
 * A column of words as a category.
 *
 * @param text the column, with each level in one spelling
 * @param levels its levels, the commonest first
 */
public record Factor(Column.Text text, List<String> levels) {
    /** With more levels than this, none is a natural baseline. Each then has a dummy, and they are shrunk towards their mean. */
    public static final int FEW_LEVELS = 20;

    /** Each level costs a column in every scan, so the rarest beyond this many are left at the mean. */
    private static final int MOST_LEVELS = 1000;

    /** With fewer rows for each level, on average, a text column is more likely to name rows than to group them. */
    private static final int ROWS_PER_LEVEL = 3;

    /** That column as a category, unless it is constant, or holds ids or free text. */
    static Optional<Factor> of(Column.Text text) {
        Map<String, Long> counts = text.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()));
        long filled = counts.values().stream().mapToLong(count -> count).sum();
        return counts.size() < 2 || filled < (long) ROWS_PER_LEVEL * counts.size()
                ? Optional.empty()
                : Optional.of(new Factor(
                        text,
                        counts.entrySet().stream()
                                .sorted(Map.Entry.<String, Long>comparingByValue()
                                        .reversed())
                                .limit(MOST_LEVELS)
                                .map(Map.Entry::getKey)
                                .toList()));
    }

    /**
     * Its levels with that one first, however it is spelled.
     *
     * @throws InputException if it has no such level
     */
    List<String> levelsFrom(String baseline) {
        String first = Spellings.as(new Column.Text(text.name(), List.of(baseline)), Set.copyOf(levels))
                .cells()
                .get(0);
        if (!levels.contains(first)) {
            throw InputException.unknown("level", baseline, levels);
        }
        return Stream.concat(Stream.of(first), levels.stream()).distinct().toList();
    }

    /** Whether it has too many levels for a baseline. */
    boolean isLarge() {
        return levels.size() > FEW_LEVELS;
    }

    /**
     * A column for each of some levels, with 1 in its rows. An empty cell is missing in all of them. So is a level that is not
     * known, if there is a baseline for which zeros would stand.
     */
    static Map<String, Column.Numbers> dummies(Column.Text text, Set<String> known) {
        List<String> cells = text.cells();
        boolean large = known.size() > FEW_LEVELS;
        int[] missing = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).isEmpty() || (!large && !known.contains(cells.get(i))))
                .toArray();
        Map<String, IntStream.Builder> rows = new HashMap<>();
        known.forEach(level -> rows.put(level, IntStream.builder()));
        IntStream.range(0, cells.size())
                .forEach(i -> Optional.ofNullable(rows.get(cells.get(i))).ifPresent(own -> own.add(i)));
        Map<String, Column.Numbers> dummies = new HashMap<>();
        rows.forEach((level, own) -> {
            int[] stored = Vectors.union(own.build().toArray(), missing);
            double[] values = Arrays.stream(stored)
                    .mapToDouble(i -> cells.get(i).equals(level) ? 1 : Double.NaN)
                    .toArray();
            dummies.put(level, Column.Numbers.sparse(text.name(), cells.size(), stored, values));
        });
        return dummies;
    }
}
