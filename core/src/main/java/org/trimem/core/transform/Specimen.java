package org.trimem.core.transform;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.trimem.core.engine.Schedule;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * A few hundred of a table's rows and numeric columns, without the rows that are plainly bad: enough to tell what kind of
 * cells it has.
 *
 * @param rows those rows, in all the columns
 * @param cells their cells in the chosen columns, {@code [column][row]}
 */
record Specimen(TableDesign rows, double[][] cells) {
    /** A median over this many rows and columns moves by a few percent with the choice of them. */
    private static final int SIZE = 400;

    /** A row is bad at this many times the median size. The long tail that calls for a logarithm stays under it. */
    private static final double FAR = 5;

    /** A row is high throughout if its deviations sum to this share of their sizes. */
    private static final double BRIGHT = 0.8;

    /** A cell adds at most this many mean deviations to its row's size, so that one alone cannot make it bad. */
    private static final double CLIP = 5;

    /** The share of the cells that may break a rule which the others follow: single cells go wrong too. */
    private static final double STRAY_CELLS = 0.02;

    /** Of those columns, which hold numbers that vary. */
    static Specimen of(TableDesign raw, int[] numeric, double trim) {
        TableDesign sample = raw.sample(SIZE);
        double[][] cells = sample.columns(sample.sampledColumns(numeric, SIZE));
        double[] sizes = new double[sample.rows()];
        double[] levels = new double[sizes.length];
        for (double[] column : cells) {
            Arrays.setAll(column, i -> Double.isFinite(column[i]) ? column[i] : Double.NaN);
            double[] deviations = deviations(column);
            Vectors.addScaled(levels, 1, deviations);
            Arrays.setAll(sizes, i -> sizes[i] + Math.abs(deviations[i]));
        }
        double typical = new OrderStatistics(sizes).median();
        // Noise goes both ways. Rows that are high throughout are the very skew that is asked about, up to a point.
        Arrays.setAll(sizes, i -> levels[i] > BRIGHT * sizes[i] ? sizes[i] / FAR : sizes[i]);
        double limit = Math.max(
                FAR * typical, new OrderStatistics(sizes).exceededByAtMost(Schedule.tolerated(trim, sizes.length)));
        int[] good =
                IntStream.range(0, sizes.length).filter(i -> sizes[i] <= limit).toArray();
        return new Specimen(
                sample.subset(good),
                Arrays.stream(cells).map(column -> Vectors.pick(column, good)).toArray(double[][]::new));
    }

    /** Each cell's deviation from the median, in mean absolute ones. */
    private static double[] deviations(double[] column) {
        double[] seen = Vectors.withoutNaN(column);
        double median = seen.length == 0 ? 0 : new OrderStatistics(seen).median();
        double[] gaps = new double[column.length];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = Double.isNaN(column[i]) ? 0 : column[i] - median;
        }
        return Vectors.clipped(
                Vectors.scaled(
                        gaps, gaps.length / Arrays.stream(gaps).map(Math::abs).sum()),
                CLIP);
    }

    /** The median column's skewness. */
    double skewness() {
        double[] each = Arrays.stream(cells)
                .map(Vectors::withoutNaN)
                .filter(column -> Arrays.stream(column).anyMatch(cell -> cell != column[0]))
                .mapToDouble(Specimen::skewness)
                .toArray();
        return each.length == 0 ? 0 : new OrderStatistics(each).median();
    }

    /** The skewness of all the cells together. */
    double pooledSkewness() {
        return skewness(Vectors.withoutNaN(Matrices.flatten(cells)));
    }

    private static double skewness(double[] column) {
        double[] centred = Vectors.filled(column.length, -Vectors.sum(column) / column.length);
        Vectors.addScaled(centred, 1, column);
        double[] squares = Vectors.times(centred, centred);
        double skewness =
                Vectors.dot(squares, centred) * Math.sqrt(column.length) / Math.pow(Vectors.sum(squares), 1.5);
        return Double.isFinite(skewness) ? skewness : 0;
    }

    /** The share of the cells that pass a test. */
    double share(DoublePredicate test) {
        int seen = 0;
        int passed = 0;
        for (double[] column : cells) {
            for (double cell : column) {
                seen += Double.isNaN(cell) ? 0 : 1;
                passed += !Double.isNaN(cell) && test.test(cell) ? 1 : 0;
            }
        }
        return passed / Math.max(1.0, seen);
    }

    /** Whether the cells are whole numbers from 0. */
    boolean holdsCounts() {
        return share(cell -> cell < 0 || cell != Math.rint(cell)) < STRAY_CELLS;
    }

    /** Whether the cells are all but always 0 or 1. */
    boolean holdsAnswers() {
        return share(cell -> cell != 0 && cell != 1) < STRAY_CELLS * share(cell -> cell == 1);
    }

    /** The least cell, stray ones aside, if it is positive and many cells rest on it; otherwise 0. */
    double floor() {
        double[] all = Vectors.withoutNaN(Matrices.flatten(cells));
        double least = all.length == 0 ? 0 : new OrderStatistics(all).select((int) (STRAY_CELLS * all.length));
        return least > 0 && share(cell -> cell == least) > 5 * STRAY_CELLS ? least : 0;
    }
}
