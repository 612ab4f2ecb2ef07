package org.trimem.core.gradient;

import java.util.Optional;
import org.trimem.core.em.Information;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;

/** Finds the root of an estimating equation on weighted rows, in some of its entries. */
final class Newton {
    /** Each step gains digits, unless the gradient is rough or classes are separable; then more do not help. */
    private static final int MOST_STEPS = 15;

    /** The equation's sum, in its own standard deviations, at which it is solved. */
    private static final double SOLVED = 1e-3;

    /** Doublings or halvings of a step: enough for any units that the response may have. */
    private static final int MOST_SCALINGS = 60;

    /**
     * Halfway to a step's end, a parabola keeps over a quarter of its first slope. With under this share, the step has
     * leapt over the maximum to where the gradients vanish, as bounded ones do far from any root.
     */
    private static final double HALFWAY = 0.125;

    private final Equation equation;
    private final double[] weights;
    private final int[] free;

    Newton(Equation equation, double[] weights, int[] free) {
        this.equation = equation;
        this.weights = weights;
        this.free = free;
    }

    /** The entries at the root that is nearest to these. Those that are not free stay. */
    double[] solve(double[] from) {
        double[] entries = from;
        for (int step = 0; step < MOST_STEPS && free.length > 0; step++) {
            double[][] gradients = gradients(entries);
            double[] sum = Matrices.times(gradients, weights);
            double[][] meat = Products.cross(gradients, weights);
            if (!Double.isFinite(Vectors.sum(Matrices.flatten(meat)))) {
                break;
            }
            double[] uphill = Matrices.times(Spd.of(meat).inverse(), sum);
            if (Vectors.dot(uphill, sum) < SOLVED * SOLVED) {
                break;
            }
            // Where the curvature is not that of a maximum, the gradients' own spread takes its place.
            double[] direction = Spd.attempt(bread(entries, step(entries)))
                    .map(bread -> Matrices.times(bread.inverse(), sum))
                    .orElse(uphill);
            entries = along(entries, direction, Vectors.dot(sum, direction));
        }
        return entries;
    }

    /** A place along the direction at which the slope, which begins as given, has lost most of its size. */
    private double[] along(double[] entries, double[] direction, double first) {
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int scaling = 0; scaling < MOST_SCALINGS; scaling++) {
            double slope = slope(entries, direction, length);
            boolean flat = Math.abs(slope) < first / 2;
            if (flat && slope(entries, direction, length / 2) > HALFWAY * first) {
                return moved(entries, direction, length);
            }
            boolean rising = slope > 0 && !flat;
            tooShort = rising ? length : tooShort;
            tooLong = rising ? tooLong : length;
            length = Double.isFinite(tooLong) ? (tooShort + tooLong) / 2 : 2 * length;
        }
        return moved(entries, direction, Double.isFinite(tooLong) ? tooShort : 0);
    }

    private double slope(double[] entries, double[] direction, double length) {
        return Vectors.dot(sum(moved(entries, direction, length)), direction);
    }

    /** A move of the last free entry that shifts the sum by one to four of its standard deviations. */
    double step(double[] entries) {
        if (free.length == 0) {
            return 1;
        }
        int last = free.length - 1;
        double[] gradients = gradients(entries)[last];
        double deviation = Math.sqrt(Vectors.dot(weights, Vectors.times(gradients, gradients)));
        double sum = Vectors.dot(weights, gradients);
        double step = 1 / Math.sqrt(weights.length);
        for (int scaling = 0, way = 0; scaling < MOST_SCALINGS && deviation > 0; scaling++) {
            double shift = Math.abs(sum(moved(entries, unit(last), step))[last] - sum) / deviation;
            int wanted = shift < 1 ? 1 : shift <= 4 ? 0 : -1;
            if (wanted == 0 || wanted == -way) {
                return step;
            }
            way = wanted;
            step = Math.scalb(step, way);
        }
        return 1 / Math.sqrt(weights.length);
    }

    /** Minus the derivative of the sum, by central differences of that step, made symmetric. */
    double[][] bread(double[] entries, double step) {
        double[][] bread = new double[free.length][free.length];
        for (int a = 0; a < free.length; a++) {
            double[] fall = sum(moved(entries, unit(a), -step / 2));
            Vectors.addScaled(fall, -1, sum(moved(entries, unit(a), step / 2)));
            for (int b = 0; b < free.length; b++) {
                bread[a][b] += fall[b] / (2 * step);
                bread[b][a] += fall[b] / (2 * step);
            }
        }
        return bread;
    }

    /** The covariance of the free entries at a root. */
    Optional<double[][]> covariance(double[] entries) {
        return Information.sandwich(bread(entries, step(entries)), Products.cross(gradients(entries), weights));
    }

    /** The inverse of the curvature at those entries, if it is that of a maximum. */
    Optional<double[][]> inverseCurvature(double[] entries) {
        return Spd.attempt(bread(entries, step(entries))).map(Spd::inverse);
    }

    private double[][] gradients(double[] entries) {
        return Matrices.pick(equation.gradients(entries, weights), free);
    }

    private double[] sum(double[] entries) {
        return Matrices.times(gradients(entries), weights);
    }

    private double[] unit(int position) {
        double[] unit = new double[free.length];
        unit[position] = 1;
        return unit;
    }

    private double[] moved(double[] entries, double[] direction, double length) {
        double[] moved = entries.clone();
        for (int p = 0; p < free.length; p++) {
            moved[free[p]] += length * direction[p];
        }
        return moved;
    }
}
