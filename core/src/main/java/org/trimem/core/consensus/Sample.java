package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Margin;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Products;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/**
 * A sample's columns in hand, as embeddings take them.
 *
 * @param cells each column's cells: winsorised and standardised, with zero where one is missing
 * @param normalScores the same columns as the null hypothesis sees them: those with one peak, by their normal scores
 * @param peaked the columns that have several peaks
 * @param spreads the standard deviation that each had, in the table's units or those of its transform
 * @param sharesUnit whether those units are alike, so that a larger spread is a sign of more to tell
 * @param variables what the columns stand for
 */
record Sample(
        double[][] cells,
        double[][] normalScores,
        BitSet peaked,
        double[] spreads,
        boolean sharesUnit,
        List<Variable> variables) {
    /** From this many columns on, they are one instrument's readings rather than a measurement each. */
    static final int WIDE = 100;

    /** Principal components of more cells than this take over a second, and the weakest columns add only noise. */
    private static final int MOST_CELLS = 4_000_000;

    /** Columns share a unit if the quartiles of their spreads lie within this ratio. Genes' do within 3. */
    private static final double ALIKE = 4;

    /** Those rows' columns or, if they are too many, the most promising. */
    static Sample of(TableDesign rows) {
        int[] chosen = promising(rows, MOST_CELLS / rows.rows());
        double[][] cells = rows.columns(chosen);
        double[][] scores = new double[chosen.length][];
        double[] spreads = new double[chosen.length];
        double[] valleys = new double[chosen.length];
        double[] quantiles = Margin.quantiles(rows.rows());
        double evident = Math.sqrt(Margin.EVIDENT * Margin.EVIDENT + 2 * Math.log(rows.columns()));
        // Shallow rows of counts have more zeros, which no scaling undoes.
        double[][] depth = Standardising.parabola(rows.logDepths());
        rows.workers().share(50L * chosen.length * rows.rows(), (part, parts) -> {
            for (int p = part; p < chosen.length; p += parts) {
                spreads[p] = rows.units().column(chosen[p]).scale() * Standardising.spread(cells[p]);
                // Among few columns, the values of one rating would pass for clusters.
                double[] spread = Standardising.of(rows.columns() < WIDE ? Rounding.undo(cells[p]) : cells[p]);
                Margin margin = new Margin(spread);
                valleys[p] = margin.valley();
                scores[p] = Standardising.of(valleys[p] > evident ? spread : margin.normalScores(quantiles));
                cells[p] = Standardising.of(cells[p]);
                if (depth.length > 0 && isFloored(cells[p])) {
                    Standardising.remove(depth, cells[p]);
                    Standardising.remove(depth, scores[p]);
                }
            }
        });
        BitSet peaked = new BitSet();
        IntStream.range(0, chosen.length).filter(p -> valleys[p] > evident).forEach(peaked::set);
        return new Sample(
                cells,
                scores,
                peaked,
                spreads,
                sharesUnit(rows),
                Arrays.stream(chosen).mapToObj(rows.units()::column).toList());
    }

    private static boolean isFloored(double[] cells) {
        return Kernels.get()
                        .countBelow(
                                cells, Math.nextUp(Arrays.stream(cells).min().orElseThrow()))
                > 1;
    }

    /** All the columns or, if there are more, that many with the most {@linkplain #promise() promise}. */
    static int[] promising(Design rows, int most) {
        if (rows.columns() <= most) {
            return IntStream.range(0, rows.columns()).toArray();
        }
        double[] scales = scales(rows);
        boolean sharesUnit = sharesUnit(rows);
        return Vectors.largest(
                Matrices.flatten(rows.mapColumns((column, cells) -> new double[] {
                    sharesUnit ? scales[column] * Standardising.spread(cells) : jarqueBera(Standardising.of(cells))
                })),
                most);
    }

    /** How likely each column is to tell clusters apart: its spread if they share a unit, and else how far it is from normal. */
    double[] promise() {
        return sharesUnit
                ? spreads
                : Arrays.stream(cells).mapToDouble(Sample::jarqueBera).toArray();
    }

    /** Jarque and Bera's statistic, over the number of rows. Long tails do not count: a mixture of like clusters has short ones. */
    static double jarqueBera(double[] standardised) {
        double[] squares = Vectors.times(standardised, standardised);
        double skewness = Vectors.dot(squares, standardised) / squares.length;
        double flatness = Math.max(0, 3 - Vectors.dot(squares, squares) / squares.length);
        return Vectors.sum(squares) == 0 ? 0 : skewness * skewness / 6 + flatness * flatness / 24;
    }

    private static double[] scales(Design rows) {
        return rows.units().columns().stream().mapToDouble(Variable::scale).toArray();
    }

    private static boolean sharesUnit(Design rows) {
        int d = rows.columns();
        OrderStatistics ranks = new OrderStatistics(scales(rows));
        return ranks.select(3 * d / 4) < ALIKE * ranks.select(d / 4)
                || rows.units().columns().stream().anyMatch(column -> column.logarithm() != null);
    }

    boolean hasWords() {
        return variables.stream().anyMatch(variable -> variable.dummy() != null);
    }

    /** Whether its rows lie in lumps of equal ones, as those of words do, or of a few columns that are mostly yes or no. */
    boolean isLumpy() {
        return hasWords()
                || (!isWide()
                        && 2 * Arrays.stream(cells).filter(Sample::isTwoValued).count() > cells.length);
    }

    /** A missing cell has been given a third value, which is zero. */
    private static boolean isTwoValued(double[] column) {
        return Arrays.stream(column)
                        .filter(cell -> cell != 0)
                        .distinct()
                        .limit(3)
                        .count()
                < 3;
    }

    /** What the standardised columns are multiplied by, so that a factor's dummies keep their own spreads and count as one column. */
    double[] factorWeights() {
        Map<String, Double> totals = new HashMap<>();
        IntStream.range(0, spreads.length)
                .forEach(p -> totals.merge(variables.get(p).column(), spreads[p] * spreads[p], Double::sum));
        return IntStream.range(0, spreads.length)
                .mapToDouble(p -> spreads[p]
                        / Math.sqrt(totals.getOrDefault(variables.get(p).column(), 0.0) + Double.MIN_NORMAL))
                .toArray();
    }

    int rows() {
        return cells[0].length;
    }

    boolean isWide() {
        return cells.length >= WIDE;
    }

    /**
     * The columns that may be more than noise: those with several peaks, and those whose values or sizes go with another's.
     * In a wide table, or if there is none, they are all.
     */
    int[] informative() {
        int d = cells.length;
        BitSet kept = (BitSet) peaked.clone();
        if (!isWide()) {
            double[][] sizes = Arrays.stream(normalScores)
                    .map(column -> Standardising.of(
                            Arrays.stream(column).map(Math::abs).toArray()))
                    .toArray(double[][]::new);
            // The largest of d² chance correlations has about this square, times the rows.
            double chance = rows() * 4 * Math.log(d);
            for (double[][] products :
                    List.of(Products.inner(normalScores, normalScores), Products.inner(sizes, sizes))) {
                IntStream.range(0, d)
                        .filter(a ->
                                IntStream.range(0, d).anyMatch(b -> a != b && products[a][b] * products[a][b] > chance))
                        .forEach(kept::set);
            }
        }
        return isWide() || kept.isEmpty()
                ? IntStream.range(0, d).toArray()
                : kept.stream().toArray();
    }
}
