package org.trimem.core.leastsquares;

import java.util.Arrays;
import org.trimem.numerics.Vectors;

/**
 * The exact minimiser of half the mean squared residual plus the penalty times Σ|β|, followed from knot to knot (Efron,
 * Hastie, Johnstone and Tibshirani, 2004). Unlike coordinate descent, it is no slower on collinear columns.
 */
public final class Lasso {
    /** A path has a knot or two for each column that enters; ties might otherwise go round for ever. */
    private static final int KNOTS_PER_COLUMN = 8;

    private final Moments moments;
    private final ActiveSet active;
    private final double[] coefficients;
    /** Each column's covariance with the residual. Those of the active ones are ± the level. */
    private final double[] pulls;
    /** The columns that are in, or that could not come in. */
    private final boolean[] taken;

    /** How many of the first active columns have no penalty. They never leave. */
    private final int unpenalised;

    private double level;
    private int knotsLeft;
    private int lastOut = -1;

    /** The path of those moments. */
    public Lasso(Moments moments) {
        this(moments, new int[0]);
    }

    /** The same, with no penalty on the columns at those positions. */
    public Lasso(Moments moments, int[] free) {
        this.moments = moments;
        active = new ActiveSet(moments, moments.withTarget().length);
        pulls = moments.withTarget().clone();
        coefficients = new double[pulls.length];
        taken = new boolean[pulls.length];
        for (int column : free) {
            taken[column] = true;
            active.add(column);
        }
        unpenalised = active.size();
        active.absorb(pulls, coefficients);
        level = Arrays.stream(pulls).map(Math::abs).max().orElse(0);
        knotsLeft = KNOTS_PER_COLUMN * pulls.length;
    }

    /** The penalty that the path has come down to. At first it is the least at which no penalised column is in. */
    public double level() {
        return level;
    }

    /** The coefficients at that penalty, which is no higher than the last one asked for. */
    public double[] at(double penalty) {
        while (level > penalty && knotsLeft > 0) {
            advance(penalty);
        }
        return coefficients.clone();
    }

    /** Goes to the next knot, or to that penalty if it comes first. */
    private void advance(double penalty) {
        int[] columns = active.columns();
        double[] signs = new double[columns.length];
        for (int a = unpenalised; a < signs.length; a++) {
            signs[a] = Math.signum(pulls[columns[a]]);
        }
        double[] direction = active.solve(signs);
        double[] fading = active.covariances(direction);
        double step = level - penalty;
        int entering = -1;
        int leaving = -1;
        for (int j = 0; j < pulls.length; j++) {
            for (int sign = -1; sign <= 1 && !taken[j]; sign += 2) {
                double closing = 1 - sign * fading[j];
                double distance = level > sign * pulls[j] ? level - sign * pulls[j] : 0;
                if (closing > ActiveSet.SPANNED && distance < step * closing && (j != lastOut || sign * pulls[j] < 0)) {
                    step = distance / closing;
                    entering = j;
                }
            }
        }
        for (int a = unpenalised; a < columns.length; a++) {
            double toZero = -coefficients[columns[a]] / direction[a];
            if (toZero > 0 && toZero < step) {
                step = toZero;
                leaving = a;
            }
        }
        for (int a = 0; a < columns.length; a++) {
            coefficients[columns[a]] += step * direction[a];
        }
        Vectors.addScaled(pulls, -step, fading);
        if (leaving < 0 && entering < 0) {
            level = penalty;
            return;
        }
        level -= step;
        knotsLeft--;
        lastOut = leaving < 0 ? -1 : columns[leaving];
        if (leaving < 0) {
            taken[entering] = true;
            moments.expect(entering, pulls);
            active.add(entering);
        } else {
            coefficients[lastOut] = 0;
            taken[lastOut] = false;
            active.remove(leaving);
        }
    }
}
