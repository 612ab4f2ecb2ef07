package org.trimem.bench.ablation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.Tables;
import org.trimem.numerics.Vectors;

/**
 * A table whose first column is its known answer, and the ways in which it is spoiled.
 *
 * @param kind that column's name
 * @param answers its numbers, or the places of its words in the alphabet
 * @param columns the other columns
 */
record LabelledTable(String kind, double[] answers, List<Column> columns) {
    /** One row in this many is spoiled. */
    private static final int EVERY = 10;

    /** The noise on a spoiled row, in its columns' standard deviations. */
    private static final double NOISE = 10;

    static LabelledTable read(Path file) {
        List<Column> all = Tables.read(file).columns();
        Column first = all.get(0);
        List<?> cells = first instanceof Column.Text text
                ? text.cells()
                : Arrays.stream(((Column.Numbers) first).toArray()).boxed().toList();
        List<?> levels = cells.stream().distinct().sorted().toList();
        return new LabelledTable(
                first.name(),
                first instanceof Column.Numbers numbers && !first.name().equals("class")
                        ? numbers.toArray()
                        : cells.stream().mapToDouble(levels::indexOf).toArray(),
                all.subList(1, all.size()));
    }

    static boolean isSpoiled(int row) {
        return row % EVERY == EVERY - 1;
    }

    /** The number of different answers. */
    int levels() {
        return (int) Arrays.stream(answers).distinct().count();
    }

    Dataset withoutAnswers() {
        return Dataset.of(columns);
    }

    Dataset withResponse() {
        List<Column> all = new ArrayList<>(columns);
        all.add(new Column.Numbers(kind, answers));
        return Dataset.of(all).withResponse(kind);
    }

    /** Gross noise on the spoiled rows' numbers, and that share of all of them missing. */
    LabelledTable withNoisyCells(double missing) {
        Random random = new Random(1);
        return new LabelledTable(
                kind,
                answers,
                columns.stream()
                        .map(column -> column instanceof Column.Numbers numbers
                                ? new Column.Numbers(
                                        column.name(),
                                        Arrays.stream(noisy(numbers.toArray(), random))
                                                .map(cell -> random.nextDouble() < missing ? Double.NaN : cell)
                                                .toArray())
                                : column)
                        .toList());
    }

    LabelledTable withNoisyAnswers() {
        return new LabelledTable(kind, noisy(answers, new Random(2)), columns);
    }

    private static double[] noisy(double[] cells, Random random) {
        double[] seen = Vectors.withoutNaN(cells);
        double deviation = Vectors.distance(seen, Vectors.filled(seen.length, Vectors.sum(seen) / seen.length))
                / Math.sqrt(seen.length);
        return IntStream.range(0, cells.length)
                .mapToDouble(i -> cells[i] + (isSpoiled(i) ? NOISE * deviation * random.nextGaussian() : 0))
                .toArray();
    }

    /** Wrong answers within their range: the highest and the lowest trade places. */
    LabelledTable withSwappedAnswers() {
        int[] order = Vectors.ranking(answers);
        double[] swapped = answers.clone();
        for (int high = 0, low = order.length - 1; high < Math.max(1, order.length / (2 * EVERY)); high++, low--) {
            swapped[order[high]] = answers[order[low]];
            swapped[order[low]] = answers[order[high]];
        }
        return new LabelledTable(kind, swapped, columns);
    }

    /** The rows that pass a test. */
    LabelledTable where(IntPredicate test) {
        int[] rows = IntStream.range(0, answers.length).filter(test).toArray();
        return new LabelledTable(
                kind,
                Vectors.pick(answers, rows),
                columns.stream().map(column -> pick(column, rows)).toList());
    }

    private static Column pick(Column column, int[] rows) {
        return column instanceof Column.Text text
                ? new Column.Text(
                        text.name(),
                        Arrays.stream(rows).mapToObj(text.cells()::get).toList())
                : new Column.Numbers(column.name(), Vectors.pick(((Column.Numbers) column).toArray(), rows));
    }
}
