package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.core.em.Contamination;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * How far each row lies from a fit, by its gradient alone. A row's deviance is twice the work that its gradient does if the
 * parameters follow it until it turns. For a linear predictor that is Wedderburn's quasi-deviance (1974).
 *
 * @param values each row's deviance
 * @param squares the squared length of each row's gradient
 * @param curvatures how fast that length falls at first
 * @param freedom the degrees of freedom of a good row's deviance
 */
record Deviances(double[] values, double[] squares, double[] curvatures, int freedom) {
    /** Each stretch of the path is this much longer than the last, which keeps the trapezoids within a few percent. */
    private static final double GROWTH = 1.5;

    /** Enough stretches to go ten million steps. */
    private static final int MOST_STRETCHES = 40;

    /** The path also ends where a stretch adds less than this share, as a logistic gradient never turns. */
    private static final double SPENT = 1e-3;

    static Deviances of(Equation equation, Parameters at, double step) {
        return of(equation, equation.entries(at), equation.free(at), step);
    }

    static Deviances of(Equation equation, double[] entries, int[] free, double step) {
        int n = equation.rows();
        int freedom = equation.responds()
                ? 1
                : (int) Math.max(
                        1,
                        Arrays.stream(free)
                                .map(entry -> entry % equation.width())
                                .distinct()
                                .count());
        Deviances deviances = new Deviances(new double[n], new double[n], new double[n], freedom);
        IntStream.range(0, n).filter(equation::isKnown).forEach(i -> {
            try {
                deviances.follow(equation, i, entries, free, step);
            } catch (InputException refused) {
                // Wild rows are judged too, and a model may never have been meant to see one.
                deviances.values[i] = Double.MAX_VALUE;
            }
        });
        return deviances;
    }

    private void follow(Equation equation, int row, double[] entries, int[] free, double step) {
        double[] gradient = Vectors.pick(equation.gradient(row, entries), free);
        double length = Math.sqrt(Vectors.dot(gradient, gradient));
        if (!(length > 0 && Double.isFinite(length))) {
            values[row] = length == 0 ? 0 : Double.MAX_VALUE;
            return;
        }
        squares[row] = length * length;
        double pull = length;
        double[] moved = entries.clone();
        double stretch = step;
        for (int taken = 0; taken < MOST_STRETCHES && pull * stretch > SPENT * values[row]; taken++) {
            for (int p = 0; p < free.length; p++) {
                moved[free[p]] += stretch * gradient[p] / length;
            }
            double next = Vectors.dot(Vectors.pick(equation.gradient(row, moved), free), gradient) / length;
            curvatures[row] = taken == 0 && Double.isFinite(next) ? (pull - next) / stretch : curvatures[row];
            values[row] +=
                    next > 0 ? stretch * (pull + next) : Double.isNaN(next) ? 0 : stretch * pull * pull / (pull - next);
            pull = next;
            stretch *= GROWTH;
        }
    }

    /** The dispersion under which the gradients' variance is their curvature, as it is for a log-likelihood. */
    double dispersion(double[] weights) {
        double dispersion = Vectors.dot(weights, squares) / (freedom * Vectors.dot(weights, curvatures));
        return dispersion > 0 && Double.isFinite(dispersion) ? dispersion : typicalDispersion();
    }

    /** The dispersion that the median row shows, which bad rows cannot raise far. */
    double typicalDispersion() {
        double median = freedom * Math.pow(1 - 2.0 / (9 * freedom), 3);
        return Math.max(Double.MIN_NORMAL, new OrderStatistics(values).median() / median);
    }

    /** The squared normal scores. With several degrees of freedom they are Wilson and Hilferty's, of the upper tail. */
    double[] distances(double dispersion) {
        double variance = 2.0 / (9 * freedom);
        return Arrays.stream(values)
                .map(value -> value / dispersion)
                .map(chi -> freedom == 1
                        ? chi
                        : Math.pow(Math.max(0, Math.cbrt(chi / freedom) - 1 + variance), 2) / variance)
                .map(distance -> Math.min(distance, Contamination.FURTHEST))
                .toArray();
    }
}
