package org.trimem.core.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Products;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/**
 * The columns of a sample that the views are made from, in hand.
 *
 * @param columns their cells, cut back, centred and of unit variance, with zero in the holes
 * @param alone the same, before any was changed for the sake of the others
 * @param spreads the standard deviation that each had, in the table's units or those of its transform
 * @param sharesUnit whether those units are alike, so that a larger spread is a sign of more to tell
 */
record Pool(double[][] columns, double[][] alone, double[] spreads, boolean sharesUnit) {
    /** In standard units. Neither a long tail nor a far cell may lead a view, yet a small far cluster stays far. */
    private static final double CLIP = 5;

    /** A row is cut back to this many times the median length, which normal rows in dozens of columns seldom pass. */
    private static final double LONG = 1.25;

    /** With fewer columns, a row's length is its place among the clusters rather than its noise. */
    private static final int LENGTHS = 20;

    /** Cutting far cells back leaves the spreads of standardised columns within this ratio. */
    private static final double TELLING = 1.05;

    /** A sketch of more cells than this takes over a second, and the weakest columns add only noise to it. */
    private static final int MOST_CELLS = 4_000_000;

    /** Columns share a unit if the quartiles of their spreads lie within this ratio. Genes' do within 3. */
    private static final double ALIKE = 4;

    /** With fewer columns, each is a measurement of its own, and none is chosen by its spread. */
    static final int WIDE = 100;

    /** The sample's columns or, if they are too many, the most promising. */
    static Pool of(Design sample) {
        int d = sample.columns();
        double[] scales = scales(sample);
        int[] chosen = promising(sample, MOST_CELLS / sample.rows());

        double[][] columns = sample.columns(chosen);
        double[] spreads = new double[chosen.length];
        for (int p = 0; p < chosen.length; p++) {
            spreads[p] = scales[chosen[p]] * spread(columns[p]);
            // Among few columns, the values of one rating would pass for clusters.
            columns[p] = standardised(d < WIDE ? Rounding.undo(columns[p]) : columns[p]);
        }
        return new Pool(d < LENGTHS ? columns : withLongRowsShortened(columns), columns, spreads, sharesUnit(sample));
    }

    /** All of the sample's columns or, if there are more, that many which are the most variable or the most like mixtures. */
    static int[] promising(Design sample, int most) {
        if (sample.columns() <= most) {
            return IntStream.range(0, sample.columns()).toArray();
        }
        double[] scales = scales(sample);
        boolean sharesUnit = sharesUnit(sample);
        return Vectors.largest(
                Matrices.flatten(sample.mapColumns((column, cells) ->
                        new double[] {sharesUnit ? scales[column] * spread(cells) : Shapes.oddness(standardised(cells))
                        })),
                most);
    }

    private static double[] scales(Design sample) {
        return sample.units().columns().stream().mapToDouble(Variable::scale).toArray();
    }

    private static boolean sharesUnit(Design sample) {
        int d = sample.columns();
        OrderStatistics ranks = new OrderStatistics(scales(sample));
        return d >= WIDE
                && (ranks.select(3 * d / 4) < ALIKE * ranks.select(d / 4)
                        || sample.units().column(d / 2).logarithm() != null);
    }

    /** A noisy row would otherwise take a principal direction for itself. It keeps its own direction. */
    private static double[][] withLongRowsShortened(double[][] columns) {
        double[] factors = Points.squaredLengths(columns);
        double longest = LONG * LONG * new OrderStatistics(factors).median();
        Arrays.setAll(factors, i -> factors[i] > longest ? Math.sqrt(longest / factors[i]) : 1);
        return Arrays.stream(columns)
                .map(column -> standardised(Vectors.times(column, factors)))
                .toArray(double[][]::new);
    }

    private static double[] centred(double[] cells) {
        double[] x = Vectors.clipped(cells, CLIP);
        for (int i = 0; i < x.length; i++) {
            // Far cells keep a little of their distance, or they would pile up and pass for a group.
            double beyond = Math.abs(cells[i]) - CLIP;
            x[i] += beyond > 0 ? Math.copySign(Math.min(CLIP, Math.log1p(beyond)), x[i]) : 0;
        }
        double mean = Vectors.sum(x) / Math.max(1, Kernels.get().countBelow(cells, Double.POSITIVE_INFINITY));
        for (int i = 0; i < x.length; i++) {
            x[i] = Double.isNaN(cells[i]) ? 0 : x[i] - mean;
        }
        return x;
    }

    private static double spread(double[] cells) {
        return rootMeanSquare(centred(cells));
    }

    static double rootMeanSquare(double[] values) {
        return Math.sqrt(Vectors.dot(values, values) / values.length);
    }

    /** The cells cut back, centred and scaled to unit variance, with zero in the holes. */
    static double[] standardised(double[] cells) {
        double[] x = centred(cells);
        double spread = rootMeanSquare(x);
        return Vectors.scaled(x, spread > 1e-6 ? 1 / spread : 0);
    }

    int rows() {
        return columns[0].length;
    }

    /** That many columns with the largest scores. */
    double[][] best(double[] scores, int count) {
        return Matrices.pick(columns, Vectors.largest(scores, count));
    }

    /**
     * These columns less what those values explain of each, as a parabola, if several of its cells rest on a floor. Any other is
     * left alone, since groups may differ in those values too.
     */
    Pool without(double[] values) {
        double[][] directions = parabola(values);
        double[][] rest = Matrices.copy(columns);
        IntStream.range(0, rest.length).filter(p -> isFloored(alone[p])).forEach(p -> remove(directions, rest[p]));
        return new Pool(rest, alone, spreads, sharesUnit);
    }

    /** The line and the bend in those values: orthogonal, and standardised. */
    static double[][] parabola(double[] values) {
        double[] line = standardised(values);
        double[] bend = standardised(Vectors.times(line, line));
        remove(new double[][] {line}, bend);
        return new double[][] {line, standardised(bend)};
    }

    /** Takes from a column what some orthogonal, standardised directions explain. */
    static void remove(double[][] directions, double[] column) {
        for (double[] direction : directions) {
            Vectors.addScaled(column, -Vectors.dot(column, direction) / column.length, direction);
        }
    }

    private static boolean isFloored(double[] cells) {
        return Kernels.get()
                        .countBelow(
                                cells, Math.nextUp(Arrays.stream(cells).min().orElseThrow()))
                > 1;
    }

    /** That many of the most variable columns, each with its own spread. */
    double[][] mostVariable(int count) {
        return Arrays.stream(Vectors.largest(spreads, count))
                .mapToObj(p -> Vectors.scaled(columns[p], spreads[p]))
                .toArray(double[][]::new);
    }

    /** Whether the spreads single some columns out, which they cannot if the table was standardised. */
    boolean hasTellingSpreads() {
        OrderStatistics ranks = new OrderStatistics(spreads);
        return sharesUnit && ranks.exceededByAtMost(Math.min(10, spreads.length / 50)) > TELLING * ranks.median();
    }

    /** These columns less each row's own level, such as a picture's brightness or the loading of an array. */
    Pool levelled() {
        // No one column may weigh more than the few largest do, or one in other units would be the whole view.
        double cap = new OrderStatistics(spreads).exceededByAtMost(spreads.length / 50);
        double[] sizes = Vectors.clipped(spreads, cap);
        double[] levels = Products.combine(new double[][] {Vectors.scaled(sizes, 1.0 / sizes.length)}, columns)[0];
        double[][] levelled = new double[columns.length][];
        for (int p = 0; p < columns.length; p++) {
            double[] cells = Vectors.scaled(columns[p], sizes[p]);
            Vectors.addScaled(cells, -1, levels);
            sizes[p] = rootMeanSquare(cells);
            levelled[p] = Vectors.scaled(cells, sizes[p] > 0 ? 1 / sizes[p] : 0);
        }
        return new Pool(levelled, alone, sizes, sharesUnit);
    }
}
