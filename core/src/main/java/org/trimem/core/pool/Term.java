package org.trimem.core.pool;

import java.util.Arrays;
import java.util.Optional;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.impute.Filled;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.leastsquares.TallMoments;
import org.trimem.core.select.Sweep;
import org.trimem.core.table.Notes;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * A derived column: the hinge max(0, x − knot) of one column, as in Friedman's (1991) adaptive splines, or the product of two. What
 * a line in those columns explains of it is taken out, so the coefficients remain the best straight line.
 *
 * @param first the number of its column
 * @param second that of the other; for a hinge, the same
 * @param knot in standard units: where a hinge bends, or where the cells of a product are winsorised
 * @param line the intercept and the two slopes that are taken out
 * @param scale the standard deviation of what is left
 */
public record Term(int first, int second, double knot, double[] line, double scale) {
    /** The kinds. */
    public enum Kind {
        HINGE,
        PRODUCT
    }

    /** The values that {@link #pack} gives. */
    static final int VALUES = 7;

    /** With less of it left, in standard units, a term is a line in its columns but for rounding or a few rows. */
    private static final double LEAST_SCALE = 1e-3;

    /** The term of those cells, on rows of those weights, unless a line explains it. */
    static Optional<Term> of(int first, int second, double knot, double[] a, double[] b, double[] weights) {
        Term bare = new Term(first, second, knot, new double[3], 1);
        Moments moments =
                TallMoments.of(new double[][] {bare.held(a), bare.held(b)}, bare.values(a, b), weights, Workers.NONE);
        Sweep fit = Sweep.ofAll(moments.products(new int[] {0, 1}));
        double[] slopes = fit.coefficients();
        double scale = Math.sqrt(fit.squares() / moments.weight());
        return scale > LEAST_SCALE
                ? Optional.of(new Term(
                        first, second, knot, new double[] {moments.intercept(slopes), slopes[0], slopes[1]}, scale))
                : Optional.empty();
    }

    /** A product of two far cells would dwarf the line, so they are winsorised. */
    private double[] held(double[] cells) {
        return isHinge() ? cells : Vectors.clipped(cells, knot);
    }

    boolean isHinge() {
        return first == second;
    }

    /** Its value in each row, where its columns have those positions. A missing cell gets a hinge's mean. */
    double[] values(Filled x, int firstAt, int secondAt) {
        return values(x.columns()[firstAt], x.columns()[secondAt], isHinge() ? x.varianceOf(firstAt) : new double[0]);
    }

    /** The mean of the positive part of a normal variable. */
    private static double positivePart(double mean, double variance) {
        return variance > 0
                ? mean * Math.exp(Tails.logNormalTail(-mean / Math.sqrt(variance)))
                        + variance * Math.exp(Tails.logNormal(mean, variance))
                : Math.max(0, mean);
    }

    /** The same from cells that are all known. */
    double[] values(double[] firstCells, double[] secondCells) {
        return values(firstCells, secondCells, new double[firstCells.length]);
    }

    private double[] values(double[] firstCells, double[] secondCells, double[] variances) {
        double[] a = held(firstCells);
        double[] b = held(secondCells);
        double[] values = new double[a.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ((isHinge() ? positivePart(a[i] - knot, variances[i]) : a[i] * b[i])
                            - line[0]
                            - line[1] * a[i]
                            - line[2] * b[i])
                    / scale;
        }
        return values;
    }

    /** Such as "age above 28", or "cement × water". */
    String name(Units units) {
        Variable column = units.column(first);
        return column.name()
                + (isHinge()
                        ? " above " + Notes.number(column.toTable(knot))
                        : " × " + units.column(second).name());
    }

    /** That coefficient in the table's units: the change of slope at a knot, or the factor of a product. */
    double inTableUnits(double coefficient, Units units) {
        return coefficient
                / scale
                * units.responseScale()
                / units.column(first).scale()
                / (isHinge() ? 1 : units.column(second).scale());
    }

    double[] pack() {
        return new double[] {first, second, knot, line[0], line[1], line[2], scale};
    }

    static Term unpack(double[] packed) {
        return new Term((int) packed[0], (int) packed[1], packed[2], Arrays.copyOfRange(packed, 3, 6), packed[6]);
    }
}
