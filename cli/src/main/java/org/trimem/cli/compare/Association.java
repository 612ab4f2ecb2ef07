package org.trimem.cli.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.RowResult;
import org.trimem.cli.words.Digits;

/**
 * How a column that took no part in a fit goes with its components.
 *
 * @param strength Cramér's V for labels, and the correlation ratio for numbers: 0 is none, and 1 is all
 * @param beyondChance whether a chi-squared test rejects independence at one in a thousand
 * @param plainest the component that shows it best, in words
 */
public record Association(String column, double strength, boolean beyondChance, String plainest) {
    /** The normal quantile of one in a thousand. */
    private static final double CRITICAL = 3.09;

    /** Labels with fewer rows each are names, for which the test does not hold. */
    private static final int ROWS_PER_LABEL = 3;

    /** More would bury the summary. */
    private static final int NAMED = 5;

    /** A line for each of the few columns that go most with the components, and one for those that do not. */
    public static List<String> lines(List<Column> columns, List<RowResult> rows) {
        List<Association> all = columns.stream()
                .flatMap(column -> of(column, rows).stream())
                .sorted(Comparator.comparingDouble(Association::strength).reversed())
                .toList();
        String unrelated = all.stream()
                .filter(one -> !one.beyondChance)
                .limit(NAMED)
                .map(Association::column)
                .collect(Collectors.joining(", "));
        return Stream.concat(
                        all.stream()
                                .filter(Association::beyondChance)
                                .limit(NAMED)
                                .map(one -> String.format(
                                        Locale.ROOT,
                                        "The components go with %s (%.2f of 1): %s.",
                                        one.column,
                                        one.strength,
                                        one.plainest)),
                        unrelated.isEmpty()
                                ? Stream.empty()
                                : Stream.of("They go with " + unrelated + " no more than by chance."))
                .toList();
    }

    /** That of one column, unless it or the components do not vary, or it holds names. */
    static Optional<Association> of(Column column, List<RowResult> rows) {
        return column instanceof Column.Text text
                ? ofLabels(Comparison.of(text, rows))
                : ofNumbers((Column.Numbers) column, rows);
    }

    private static Optional<Association> ofLabels(Comparison table) {
        if (table.counts().size() < 2) {
            return Optional.empty();
        }
        double[] sizes = IntStream.range(0, table.components())
                .mapToDouble(k -> table.counts().values().stream()
                        .mapToInt(line -> line[k])
                        .sum())
                .toArray();
        double total = Arrays.stream(sizes).sum();
        double statistic = 0;
        double most = Double.NEGATIVE_INFINITY;
        String plainest = "";
        for (Map.Entry<String, int[]> line : table.counts().entrySet()) {
            double share = Arrays.stream(line.getValue()).sum() / total;
            for (int k = 0; k < sizes.length; k++) {
                double residual =
                        sizes[k] == 0 ? 0 : (line.getValue()[k] - share * sizes[k]) / Math.sqrt(share * sizes[k]);
                statistic += residual * residual;
                if (residual > most && sizes[k] > 0) {
                    most = residual;
                    plainest = "component " + (k + 1) + " is " + Digits.percent(line.getValue()[k] / sizes[k]) + " "
                            + line.getKey() + ", against " + Digits.percent(share) + " of all rows";
                }
            }
        }
        int labels = table.counts().size();
        int used = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
        return used < 2 || total < ROWS_PER_LABEL * labels
                ? Optional.empty()
                : Optional.of(new Association(
                        table.column(),
                        Math.sqrt(statistic / total / (Math.min(labels, used) - 1)),
                        isLarge(statistic, (labels - 1.0) * (used - 1)),
                        plainest));
    }

    private static Optional<Association> ofNumbers(Column.Numbers column, List<RowResult> rows) {
        ToDoubleFunction<RowResult> value = row -> column.get(row.row() - 1);
        List<RowResult> seen = rows.stream()
                .filter(row -> Double.isFinite(value.applyAsDouble(row)))
                .toList();
        Map<Integer, DoubleSummaryStatistics> groups = seen.stream()
                .collect(
                        Collectors.groupingBy(RowResult::component, TreeMap::new, Collectors.summarizingDouble(value)));
        double mean = seen.stream().mapToDouble(value).average().orElse(0);
        double total = seen.stream()
                .mapToDouble(value)
                .map(cell -> (cell - mean) * (cell - mean))
                .sum();
        if (groups.size() < 2 || total == 0) {
            return Optional.empty();
        }
        ToDoubleFunction<DoubleSummaryStatistics> part =
                group -> group.getCount() * Math.pow(group.getAverage() - mean, 2);
        double explained = groups.values().stream().mapToDouble(part).sum() / total;
        Map.Entry<Integer, DoubleSummaryStatistics> furthest =
                Collections.max(groups.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(part)));
        return Optional.of(new Association(
                column.name(),
                Math.sqrt(explained),
                isLarge(seen.size() * explained, groups.size() - 1),
                "component " + furthest.getKey() + " has a mean of "
                        + Digits.of(furthest.getValue().getAverage()) + ", against " + Digits.of(mean)
                        + " in all rows"));
    }

    /** By Wilson and Hilferty's cube root, under which a chi-squared variable is nearly normal. */
    private static boolean isLarge(double statistic, double degrees) {
        double variance = 2 / (9 * degrees);
        return Math.cbrt(statistic / degrees) > 1 - variance + CRITICAL * Math.sqrt(variance);
    }
}
