package org.trimem.core.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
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

    private final Curvature moments;
    private final double[] pulls;

    /** The columns that have no penalty. They are profiled out. */
    private final ActiveSet free;

    private final double[] deviations;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] diagonal = new double[MOST_VECTORS];

    /** The length of the first vector before it was scaled, and then each vector's link to the one before. */
    private final double[] links = new double[MOST_VECTORS + 1];

    private double[] next;

    /**
     * The solutions of (covariances + penalty · diag(1 / variances)) · β = pulls.
     *
     * @param variances each coefficient's prior variance, up to a factor; zero leaves its column out, and infinity leaves it unshrunk
     */
    public Ridge(Curvature moments, double[] variances, double[] pulls) {
        this.moments = moments;
        this.pulls = pulls;
        free = new ActiveSet(moments, pulls.length);
        IntStream.range(0, pulls.length)
                .filter(p -> Double.isInfinite(variances[p]))
                .forEach(free::add);
        deviations = Arrays.stream(variances)
                .map(variance -> Double.isInfinite(variance) ? 0 : Math.sqrt(variance))
                .toArray();
        next = profiled(pulls.clone());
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
        double[] coefficients =
                Vectors.times(Products.combine(solution, basis.toArray(new double[0][]), next.length), deviations);
        if (free.size() > 0) {
            double[] left = pulls.clone();
            Vectors.addScaled(left, -1, moments.times(coefficients));
            free.absorb(left, coefficients);
        }
        return coefficients;
    }

    /** What the free columns leave of some pulls, which it overwrites, in units of the prior deviations. */
    private double[] profiled(double[] raw) {
        if (free.size() > 0) {
            free.absorb(raw, new double[raw.length]);
        }
        return Vectors.times(raw, deviations);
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
        next = profiled(moments.times(Vectors.times(vector, deviations)));
        diagonal[size] = Vectors.dot(next, vector);
        Vectors.addScaled(next, -diagonal[size], vector);
        if (size > 0) {
            Vectors.addScaled(next, -links[size], basis.get(size - 1));
        }
        // In exact arithmetic that would do, but rounding brings the largest directions back.
        double[][] units = basis.toArray(new double[0][]);
        Vectors.addScaled(next, -1, Products.combine(Matrices.times(units, next), units, next.length));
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
