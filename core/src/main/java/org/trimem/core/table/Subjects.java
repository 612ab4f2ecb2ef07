package org.trimem.core.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/**
 * Rows that belong together. Where a table names no subjects, each row is its own.
 *
 * @param rows each subject's rows, in the order of their first ones; empty if each row is its own subject
 * @param weights how often each subject counts, which is as often as its rows do on average
 */
public record Subjects(int[][] rows, double[] weights) {
    /** Each row is its own. */
    public static final Subjects NONE = new Subjects(new int[0][], new double[0]);

    /** Those of a design's rows. */
    public static Subjects of(Design design) {
        if (!(design instanceof TableDesign table) || !table.facts().hasSubjects()) {
            return NONE;
        }
        int[][] rows = rowsOf(table.facts().subjects());
        double[] rowWeights = table.weights();
        return new Subjects(
                rows,
                Arrays.stream(rows)
                        .mapToDouble(own -> Vectors.sum(Vectors.pick(rowWeights, own))
                                / (double) Arrays.stream(own)
                                        .map(table::tableRow)
                                        .distinct()
                                        .count())
                        .toArray());
    }

    /** The positions that share each number. */
    static int[][] rowsOf(int[] subjects) {
        Map<Integer, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int i = 0; i < subjects.length; i++) {
            rows.computeIfAbsent(subjects[i], unseen -> IntStream.builder()).add(i);
        }
        return rows.values().stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    }

    /** Each row's subject in that column, as a number. A row with an empty cell is a subject of its own. */
    static int[] numbers(Column column) {
        List<String> cells = Matching.text(column).cells();
        Map<String, Integer> firsts = new HashMap<>();
        return IntStream.range(0, cells.size())
                .map(i -> cells.get(i).isEmpty() ? i : firsts.computeIfAbsent(cells.get(i), unseen -> i))
                .toArray();
    }

    /** Whether each row is its own. */
    public boolean isEmpty() {
        return rows.length == 0;
    }

    /** Each subject's weight, shared equally among its own of that many rows. */
    public double[] spread(int length) {
        double[] shares = new double[length];
        for (int u = 0; u < rows.length; u++) {
            for (int i : rows[u]) {
                shares[i] = weights[u] / rows[u].length;
            }
        }
        return shares;
    }

    /** These subjects or, if there are none, one for each of the rows of those weights. */
    public Subjects orRows(double[] rowWeights) {
        return isEmpty()
                ? new Subjects(
                        IntStream.range(0, rowWeights.length)
                                .mapToObj(i -> new int[] {i})
                                .toArray(int[][]::new),
                        rowWeights)
                : this;
    }

    /**
     * How many times the variance of a coefficient's score exceeds what independent rows would give it, on average over some columns:
     * the design effect of Rao and Scott (1981). It is at least 1.
     *
     * @param scores the derivative of each row's log-density in its linear predictor
     */
    public double designEffect(double[][] columns, double[] scores, double[] rowWeights) {
        double total = Vectors.sum(rowWeights);
        if (isEmpty() || columns.length == 0 || !(total > 0)) {
            return 1;
        }
        double together = 0;
        double apart = Double.MIN_NORMAL;
        for (double[] cells : columns) {
            double mean = Vectors.dot(cells, rowWeights) / total;
            for (int u = 0; u < rows.length; u++) {
                double sum = 0;
                for (int i : rows[u]) {
                    double term = (cells[i] - mean) * scores[i];
                    sum += rowWeights[i] * term;
                    apart += rowWeights[i] * term * term;
                }
                together += sum * sum / weights[u];
            }
        }
        return Math.max(1, together / apart);
    }
}
