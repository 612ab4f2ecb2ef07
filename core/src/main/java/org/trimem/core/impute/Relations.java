package org.trimem.core.impute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * A joint normal distribution of some columns, in which each depends on a few earlier ones (Vecchia, 1988). Its
 * precision matrix is sparse, so it takes a few numbers for each column and fills a row in time linear in its width.
 * It is exact for a few columns, and follows collinear ones, such as a spectrum's, down to their noise.
 */
public final class Relations {
    /** More rows than this hardly improve a regression on a few columns. */
    public static final int MOST_ROWS = 600;

    private final List<Link> links;

    private Relations(List<Link> links) {
        this.links = links;
    }

    /** Learns them from those rows of some columns in standard units, with missing cells. The cost is quadratic in columns. */
    public static Relations fit(double[][] columns, int[] rows, Workers workers) {
        return new Relations(new Linking(columns, rows).links(workers));
    }

    /** The cells about their mean, with zero in the missing cells, scaled to a length of 1 if they vary. */
    public static double[] direction(double[] cells) {
        double[] seen = Vectors.withoutNaN(cells);
        double mean = Vectors.sum(seen) / seen.length;
        double[] centred = new double[cells.length];
        Arrays.setAll(centred, i -> Double.isNaN(cells[i]) ? 0 : cells[i] - mean);
        double length = Math.sqrt(Vectors.dot(centred, centred));
        return length > 0 ? Vectors.scaled(centred, 1 / length) : centred;
    }

    /** All in one array: for each column, its number of parents, their positions and slopes, its intercept and its variance. */
    public double[] pack() {
        return links.stream()
                .flatMap(link -> Stream.of(
                        new double[] {link.parents().length},
                        Arrays.stream(link.parents()).asDoubleStream().toArray(),
                        link.slopes(),
                        new double[] {link.intercept(), link.variance()}))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The relations of that many columns; none if the array does not hold them. */
    public static Optional<Relations> unpack(double[] packed, int size) {
        List<Link> links = new ArrayList<>();
        for (int at = 0; at < packed.length; ) {
            int count = (int) Math.min(packed[at], size);
            int end = at + 2 * count + 3;
            if (count < 0 || end > packed.length || !(packed[end - 1] > 0)) {
                return Optional.empty();
            }
            int[] parents = Arrays.stream(packed, at + 1, at + 1 + count)
                    .mapToInt(parent -> (int) parent)
                    .toArray();
            if (Arrays.stream(parents).anyMatch(parent -> parent < 0 || parent >= links.size())) {
                return Optional.empty();
            }
            links.add(new Link(
                    parents, Arrays.copyOfRange(packed, at + 1 + count, end - 2), packed[end - 2], packed[end - 1]));
            at = end;
        }
        return links.size() == size ? Optional.of(new Relations(links)) : Optional.empty();
    }

    /** The columns with each missing cell replaced by its expected value, given the rest of its row. */
    public double[][] fill(double[][] columns, int rows) {
        return fill(columns, gaps(columns, rows), new Precision(links));
    }

    private static double[][] fill(double[][] columns, int[][] gaps, Precision precision) {
        double[][] filled = Matrices.copy(columns);
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i].length > 0) {
                double[] row = Matrices.across(columns, i);
                precision.complete(row, gaps[i]);
                for (int j : gaps[i]) {
                    filled[j][i] = row[j];
                }
            }
        }
        return filled;
    }

    /** The same columns, with the variance that they leave in a linear predictor. */
    public Filled filled(double[][] columns, int rows) {
        int[][] gaps = gaps(columns, rows);
        Precision precision = new Precision(links);
        return Filled.withVariances(
                fill(columns, gaps, precision), rows, coefficients -> doubt(gaps, precision, coefficients));
    }

    /** The variance that each row's missing cells leave in Σ coefficients[j]·columns[j]. */
    public double[] doubt(double[][] columns, int rows, double[] coefficients) {
        return doubt(gaps(columns, rows), new Precision(links), coefficients);
    }

    private static double[] doubt(int[][] gaps, Precision precision, double[] coefficients) {
        double[] variances = new double[gaps.length];
        for (int i = 0; i < gaps.length; i++) {
            variances[i] = gaps[i].length == 0 ? 0 : precision.variance(coefficients, gaps[i]);
        }
        return variances;
    }

    /** The positions of the earlier columns that one depends on. */
    public int[] parents(int column) {
        return links.get(column).parents().clone();
    }

    /** One column's cells less what its parents make of them; NaN in a row that lacks any of those. */
    public double[] residuals(double[][] columns, int column) {
        Link link = links.get(column);
        double[] residuals = new double[columns[column].length];
        Arrays.setAll(residuals, i -> columns[column][i] - link.intercept());
        for (int p = 0; p < link.parents().length; p++) {
            Vectors.addScaled(residuals, -link.slopes()[p], columns[link.parents()[p]]);
        }
        return residuals;
    }

    /**
     * The normal distribution of one cell, given the rest of its row.
     *
     * @param mean its mean
     * @param variance its variance
     */
    public record Conditional(double mean, double variance) {}

    /** That of one cell of a row, which may have missing cells. */
    public Conditional conditional(double[] row, int column) {
        double[] others = row.clone();
        others[column] = Double.NaN;
        int[] missing = IntStream.range(0, others.length)
                .filter(j -> Double.isNaN(others[j]))
                .toArray();
        Precision precision = new Precision(links);
        precision.complete(others, missing);
        return new Conditional(
                others[column],
                precision.variance(Vectors.spread(new double[] {1}, new int[] {column}, row.length), missing));
    }

    /** The rising positions of each row's missing cells. */
    private static int[][] gaps(double[][] columns, int rows) {
        int[] firsts = Filled.firsts(columns, rows);
        int[] none = new int[0];
        int[][] gaps = new int[rows][];
        Arrays.setAll(gaps, i -> firsts[i + 1] == firsts[i] ? none : new int[firsts[i + 1] - firsts[i]]);
        int[] found = new int[rows];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows; i++) {
                if (Double.isNaN(columns[j][i])) {
                    gaps[i][found[i]++] = j;
                }
            }
        }
        return gaps;
    }
}
