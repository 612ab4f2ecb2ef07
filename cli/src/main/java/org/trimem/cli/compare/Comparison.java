package org.trimem.cli.compare;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.cli.words.Digits;

/**
 * How often each known label meets each component. A row counts under its likeliest component even if it is flagged, and a
 * row with no label does not count.
 *
 * @param column the name of the labels' column
 * @param counts for each label, its rows in each component
 */
public record Comparison(String column, SortedMap<String, int[]> counts) {
    /** More labels than this are measurements or names, and their table would say nothing. */
    private static final int MOST_LABELS = 200;

    /**
     * A column's cells as labels; empty where it has a gap.
     *
     * @throws InputException if they are too many, or there is none
     */
    public static Column.Text labels(Column column) {
        Column.Text labels = column instanceof Column.Numbers numbers
                ? new Column.Text(
                        column.name(),
                        Arrays.stream(numbers.toArray())
                                .mapToObj(cell -> Double.isNaN(cell) ? "" : Digits.of(cell, 15))
                                .toList())
                : (Column.Text) column;
        long count = labels.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
        if (count == 0 || count > MOST_LABELS) {
            throw new InputException(
                    "Column \"" + column.name() + "\" has " + count + " different values, but `compare` takes 1 to "
                            + MOST_LABELS + " labels. Name a column of classes.");
        }
        return labels;
    }

    /** Of those labels with what a fit says of the same rows. */
    public static Comparison of(Column.Text labels, List<RowResult> rows) {
        SortedMap<String, int[]> counts = new TreeMap<>();
        for (RowResult row : rows) {
            String label = labels.cells().get(row.row() - 1);
            if (!label.isEmpty()) {
                counts.computeIfAbsent(
                                label, unseen -> new int[row.probabilities().size()])[row.component() - 1]++;
            }
        }
        return new Comparison(labels.name(), counts);
    }

    int components() {
        return counts.values().iterator().next().length;
    }

    /** Hubert and Arabie's index (1985): 1 if the two partitions are the same, and about 0 if they are unrelated. */
    public double adjustedRand() {
        Collection<int[]> table = counts.values();
        double both = pairs(table.stream().flatMapToInt(Arrays::stream));
        double inLabels =
                pairs(table.stream().mapToInt(line -> Arrays.stream(line).sum()));
        double inComponents = pairs(IntStream.range(0, components())
                .map(k -> table.stream().mapToInt(line -> line[k]).sum()));
        double all =
                pairs(IntStream.of(table.stream().flatMapToInt(Arrays::stream).sum()));
        double chance = all == 0 ? 0 : inLabels * inComponents / all;
        double most = (inLabels + inComponents) / 2;
        return most == chance ? 1 : (both - chance) / (most - chance);
    }

    private static double pairs(IntStream sizes) {
        return sizes.mapToDouble(size -> size * (size - 1.0) / 2).sum();
    }

    /** What the table shows, and the index. */
    public String caption() {
        return String.format(
                Locale.ROOT, "Rows by %s and component (adjusted Rand index %.2f):", column, adjustedRand());
    }

    /** The table's heading: a blank, and the components' numbers. */
    public List<String> header() {
        return Stream.concat(
                        Stream.of(""), IntStream.rangeClosed(1, components()).mapToObj(Integer::toString))
                .toList();
    }

    /** The table's lines: a label and its counts, with a dot for none. */
    public List<List<String>> lines() {
        return counts.entrySet().stream()
                .map(line -> Stream.concat(
                                Stream.of(line.getKey()),
                                Arrays.stream(line.getValue())
                                        .mapToObj(count -> count == 0 ? "." : Integer.toString(count)))
                        .toList())
                .toList();
    }
}
