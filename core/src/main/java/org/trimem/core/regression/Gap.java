package org.trimem.core.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The sparse gap between two lines that one has merged. The residuals are ± half of it, so only their sizes tell of it, and
 * with few rows too faintly for any screening. Guessing the signs and regressing, in turn, amplifies what little shows: it
 * is Algorithm 1 for the symmetric mixture, begun from each of the likeliest columns.
 */
final class Gap {
    /** A start works if its column is a true one, which about every second of the leading ones is. */
    private static final int STARTS = 6;
    /** Room for a dozen true columns among the false. */
    private static final int COLUMNS = 16;
    /** The signs settle in about ten. */
    private static final int STEPS = 20;
    /** In standard deviations: no single residual may steer it. */
    private static final double CLIP = 3;

    private final double[][] cells;
    private final double[] sizes;
    private final double[] weights;

    private Gap(double[][] cells, double[] residuals, double[] weights) {
        this.cells = cells;
        this.weights = weights;
        sizes = Arrays.stream(Vectors.clipped(residuals, CLIP)).map(Math::abs).toArray();
    }

    /**
     * One coefficient for each column, of which most are zero.
     *
     * @param cells the columns, the likeliest first, with zero in their holes
     * @param residuals the rows' standardised residuals from the merged line
     * @param weights how much each row belongs to it
     */
    static double[] of(double[][] cells, double[] residuals, double[] weights) {
        Gap gap = new Gap(cells, residuals, weights);
        return IntStream.range(0, Math.min(STARTS, cells.length))
                .mapToObj(gap::from)
                .min(Comparator.comparingDouble(gap::misfit))
                .orElse(new double[0]);
    }

    private double[] from(int anchor) {
        double[] excess = Vectors.times(weights, Vectors.times(sizes, sizes));
        Vectors.addScaled(excess, -Vectors.sum(excess) / (Vectors.sum(weights) + Double.MIN_NORMAL), weights);
        // The squared residuals rise with the product of any two true columns.
        double[] gap = sparse(Matrices.times(cells, Vectors.times(excess, cells[anchor])));
        gap = Vectors.scaled(gap, 1 / (2 * Math.sqrt(Vectors.dot(gap, gap)) + Double.MIN_NORMAL));
        for (int step = 0; step < STEPS; step++) {
            double[] gradient = Matrices.times(cells, Vectors.times(weights, shortfalls(gap)));
            // The step that is exact along the gradient's largest entries suits correlated columns too.
            double[] leading = sparse(gradient);
            double[] change = combined(leading);
            double curvature = Vectors.dot(weights, Vectors.times(change, change));
            Vectors.addScaled(gap, Vectors.dot(leading, leading) / (curvature + Double.MIN_NORMAL), gradient);
            gap = sparse(gap);
        }
        return gap;
    }

    /** Each residual, with the sign that the gap gives its row, less the gap there. */
    private double[] shortfalls(double[] gap) {
        double[] values = combined(gap);
        Arrays.setAll(values, i -> Math.copySign(sizes[i], values[i]) - values[i]);
        return values;
    }

    private double misfit(double[] gap) {
        double[] shortfalls = shortfalls(gap);
        return Vectors.dot(weights, Vectors.times(shortfalls, shortfalls));
    }

    private double[] combined(double[] coefficients) {
        return new Line(coefficients, 0, new double[0]).predict(Filled.whole(cells, sizes.length));
    }

    private static double[] sparse(double[] values) {
        int[] kept = Vectors.largest(Vectors.times(values, values), COLUMNS);
        return Vectors.spread(Vectors.pick(values, kept), kept, values.length);
    }
}
