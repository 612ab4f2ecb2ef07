package org.trimem.core.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Vectors;

/**
 * Generalised ridge regression at any penalty, from one Krylov basis (Lanczos, 1950). In that basis the covariance matrix is
 * tridiagonal, so a solve is linear in its size. The basis grows only as far as the penalty needs.
 */
public final class Ridge {
    /** By then the largest directions of a spectrum are spent, and stopping shrinks the rest as a penalty would. */
    private static final int MOST_VECTORS = 80;

    /** The gradient, as a share of the penalty's own, at which a fit has more digits than cross-validation can see. */
    private static final double SOLVED = 0.01;

    private final Moments moments;
    private final double[] deviations;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] diagonal = new double[MOST_VECTORS];

    /** The length of the first vector before it was scaled, and then each vector's link to the one before. */
    private final double[] links = new double[MOST_VECTORS + 1];

    private double[] next;

    /**
     * The solutions of (covariances + penalty · diag(1 / variances)) · β = pulls.
     *
     * @param variances each coefficient's prior variance, up to a factor; zero leaves its column out
     */
    public Ridge(Moments moments, double[] variances, double[] pulls) {
        this.moments = moments;
        deviations = Arrays.stream(variances).map(Math::sqrt).toArray();
        next = Vectors.times(pulls, deviations);
        links[0] = Math.sqrt(Vectors.dot(next, next));
    }

    /** The coefficients at that positive penalty. */
    public double[] at(double penalty) {
        double[] solution = solve(penalty);
        while (basis.size() < Math.min(MOST_VECTORS, next.length)
                && links[basis.size()] > ActiveSet.SPANNED
                && !isSolved(solution, penalty)) {
            extend();
            solution = solve(penalty);
        }
        double[] coefficients = new double[next.length];
        for (int a = 0; a < solution.length; a++) {
            Vectors.addScaled(coefficients, solution[a], basis.get(a));
        }
        return Vectors.times(coefficients, deviations);
    }

    private boolean isSolved(double[] solution, double penalty) {
        int size = solution.length;
        return size > 0
                && Math.abs(links[size] * solution[size - 1])
                        < SOLVED * penalty * Math.sqrt(Vectors.dot(solution, solution));
    }

    private void extend() {
        int size = basis.size();
        double[] vector = Vectors.scaled(next, 1 / links[size]);
        basis.add(vector);
        next = Vectors.times(moments.times(Vectors.times(vector, deviations)), deviations);
        diagonal[size] = Vectors.dot(next, vector);
        // Twice over, or rounding brings the largest directions back.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] unit : basis) {
                Vectors.addScaled(next, -Vectors.dot(next, unit), unit);
            }
        }
        links[size + 1] = Math.sqrt(Vectors.dot(next, next));
    }

    /** Thomas's algorithm. */
    private double[] solve(double penalty) {
        int size = basis.size();
        double[] pivots = new double[size];
        double[] solution = new double[size];
        for (int a = 0; a < size; a++) {
            double ratio = a == 0 ? 0 : links[a] / pivots[a - 1];
            pivots[a] = diagonal[a] + penalty - ratio * links[a];
            solution[a] = a == 0 ? links[0] : -ratio * solution[a - 1];
        }
        for (int a = size - 1; a >= 0; a--) {
            solution[a] = (solution[a] - (a + 1 < size ? links[a + 1] * solution[a + 1] : 0)) / pivots[a];
        }
        return solution;
    }
}
