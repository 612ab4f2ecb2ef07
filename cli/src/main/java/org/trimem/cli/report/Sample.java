package org.trimem.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Series;
import org.trimem.cli.words.Digits;

/** The rows that the pictures show: all of a small table, and a random few of a large one. */
final class Sample {
    /** More dots than these only cover each other. */
    private static final int MOST_KEPT = 2000;

    private static final int MOST_FLAGGED = 500;

    private final FitResult fit;
    private final Cells cells;
    private final List<RowResult> rows;
    private final int tableRows;

    Sample(FitResult fit, Dataset data, List<RowResult> all) {
        this.fit = fit;
        tableRows = all.size();
        BitSet flagged = new BitSet();
        fit.outliers().forEach(row -> flagged.set(row - 1));
        Random random = new Random(fit.provenance().seed());
        int[] kept = IntStream.range(0, tableRows).filter(i -> !flagged.get(i)).toArray();
        rows = IntStream.concat(
                        draw(kept, MOST_KEPT, random), draw(flagged.stream().toArray(), MOST_FLAGGED, random))
                .sorted()
                .mapToObj(all::get)
                .toList();
        cells = new Cells(fit.state(), data, rows);
    }

    private static IntStream draw(int[] from, int most, Random random) {
        return from.length <= most
                ? Arrays.stream(from)
                : random.ints(0, from.length).distinct().limit(most).map(position -> from[position]);
    }

    /** In the table's order. */
    List<RowResult> rows() {
        return rows;
    }

    /** Those that were not set aside. */
    List<RowResult> kept() {
        return rows.stream().filter(row -> !row.outlier()).toList();
    }

    /** The others. */
    List<RowResult> setAside() {
        return rows.stream().filter(RowResult::outlier).toList();
    }

    /** The number of components that a row may belong to; two in a symmetric model, and one where they are classes. */
    int components() {
        return rows.get(0).classes().isEmpty() ? rows.get(0).probabilities().size() : 1;
    }

    /** The rows by component, and last those set aside. A group may be empty. */
    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (int k = 1; k <= components(); k++) {
            int component = k;
            groups.add(new Group(
                    components() == 1 ? "kept" : "component " + k,
                    Look.of(k - 1),
                    kept().stream()
                            .filter(row -> components() == 1 || row.component() == component)
                            .toList()));
        }
        groups.add(new Group("set aside", Look.OUTLIER, setAside()));
        return groups;
    }

    record Group(String name, Look look, List<RowResult> rows) {}

    /** A series of dots for each group that has rows. */
    List<Series> dots(ToDoubleFunction<RowResult> x, ToDoubleFunction<RowResult> y) {
        return dots(x, y, row -> true);
    }

    /** The same for only the rows that pass a test. */
    List<Series> dots(ToDoubleFunction<RowResult> x, ToDoubleFunction<RowResult> y, Predicate<RowResult> shown) {
        return groups().stream()
                .filter(group -> group.rows().stream().anyMatch(shown))
                .map(group -> new Series(
                        group.name(),
                        group.look(),
                        Series.Shape.DOTS,
                        group.rows().stream().filter(shown).mapToDouble(x).toArray(),
                        group.rows().stream().filter(shown).mapToDouble(y).toArray()))
                .toList();
    }

    /** The rows that count and have both values, in the rising order of the first. */
    List<RowResult> rising(ToDoubleFunction<RowResult> predicted, ToDoubleFunction<RowResult> observed) {
        return rows.stream()
                .filter(row -> cells.weight(row) > 0
                        && Double.isFinite(observed.applyAsDouble(row))
                        && Double.isFinite(predicted.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(predicted))
                .toList();
    }

    /** Rising rows in at most that many runs of about one size. Rows of one value stay together. */
    static List<List<RowResult>> bands(List<RowResult> rising, ToDoubleFunction<RowResult> value, int most) {
        List<List<RowResult>> bands = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rising.size(); end++) {
            boolean full = end * most / rising.size() > start * most / rising.size();
            if (end == rising.size()
                    || (full && value.applyAsDouble(rising.get(end)) > value.applyAsDouble(rising.get(end - 1)))) {
                bands.add(rising.subList(start, end));
                start = end;
            }
        }
        return bands;
    }

    /** The share of some rising rows that lies at or under each of their values. */
    Series cumulative(String name, Look look, List<RowResult> rising, ToDoubleFunction<RowResult> value) {
        double[] sums = rising.stream().mapToDouble(cells::weight).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return new Series(
                name,
                look,
                Series.Shape.LINE,
                rising.stream().mapToDouble(value).toArray(),
                Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray());
    }

    /** An axis that suits the rows that were kept. */
    Axis axis(String title, ToDoubleFunction<RowResult> value) {
        return Axis.around(title, kept().stream().mapToDouble(value).toArray());
    }

    /** The cells of these rows. */
    Cells cells() {
        return cells;
    }

    /** A selected column in standard deviations from its mean, both taken over the rows that were kept. */
    ToDoubleFunction<RowResult> standardised(String name) {
        ToDoubleFunction<RowResult> column = cells.of(name);
        double[] known =
                kept().stream().mapToDouble(column).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(known).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(known)
                .map(cell -> (cell - mean) * (cell - mean))
                .average()
                .orElse(0));
        return row -> (column.applyAsDouble(row) - mean) / (deviation > 0 ? deviation : 1);
    }

    /** What a caption must add about the dots, with a space before each sentence. */
    String caveats() {
        return (fit.outliers().isEmpty() ? "" : " A row far off the scale is drawn at the edge.") + thinning();
    }

    /** The part of those that tells which rows are drawn, if not all are. */
    String thinning() {
        int kept = kept().size();
        int flagged = rows.size() - kept;
        String thinned = fit.outliers().isEmpty()
                ? " It shows " + Digits.count(kept) + " of the " + Digits.count(tableRows) + " rows, drawn at random."
                : " It shows " + Digits.count(kept) + " of the "
                        + Digits.count(tableRows - fit.outliers().size())
                        + " rows kept and "
                        + (flagged < fit.outliers().size() ? Digits.count(flagged) + " of the " : "all ")
                        + Digits.count(fit.outliers().size()) + " set aside, drawn at random.";
        return rows.size() < tableRows ? thinned : "";
    }
}
