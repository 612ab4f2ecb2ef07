package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;

/**
 * A covariance of a few factors plus a diagonal, LᵀL + Ψ.
 *
 * @param loadings L, one array over the columns for each factor; there may be none, and one may be all zeros
 * @param noise the diagonal Ψ
 */
record Covariance(double[][] loadings, double[] noise) {
    /** The floor of a column's noise in standard units: tied values must not earn an infinite likelihood. */
    static final double FLOOR = 1e-4;

    /** Alternations of loadings and noise in one M-step, where they cost little. Elsewhere there is one. */
    private static final int CHEAP_STEPS = 3;

    /** Subspace iterations from arbitrary loadings. */
    private static final int FIRST_ITERATIONS = 3;

    /** Further vectors in that search. One alone may be an eigenvector already, and not the leading one. */
    private static final int SPARE = 2;

    static Covariance diagonal(double[] noise) {
        return new Covariance(new double[0][], noise);
    }

    /** A first fit of the scatter with that many factors, the strongest first. */
    static Covariance first(Scatter scatter, int rank) {
        Covariance none = diagonal(floored(scatter.variances()));
        double[][] guesses = new double[rank == 0 ? 0 : rank + SPARE][];
        // Waves over the columns' variances start the search, so that the columns' order does not matter.
        Arrays.setAll(
                guesses,
                a -> Arrays.stream(none.noise)
                        .map(variance -> Math.sqrt(variance) * Math.cos(a * (1 + 100 * Math.log(variance))))
                        .toArray());
        double[][] leading = new Covariance(guesses, none.noise).withBestLoadings(scatter, FIRST_ITERATIONS).loadings;
        return new Covariance(Arrays.copyOf(leading, rank), none.noise)
                .afterEmStep(scatter)
                .improve(scatter);
    }

    private static double[] floored(double[] variances) {
        return Arrays.stream(variances)
                .map(variance -> Math.max(FLOOR, variance))
                .toArray();
    }

    int rank() {
        return loadings.length;
    }

    /** Each column's variance. */
    double[] variances() {
        double[] variances = noise.clone();
        for (double[] factor : loadings) {
            Vectors.addScaled(variances, 1, Vectors.times(factor, factor));
        }
        return variances;
    }

    /** Twice the log-likelihood that one factor gains for each row, the noise being held: λ − 1 − log λ. */
    double gain(int factor) {
        double strength = 0;
        for (int j = 0; j < noise.length; j++) {
            strength += loadings[factor][j] * loadings[factor][j] / noise[j];
        }
        return strength - Math.log1p(strength);
    }

    /** The same variances, with only the first few factors. */
    Covariance truncated(int rank) {
        return new Covariance(
                Arrays.copyOf(loadings, rank),
                new Covariance(Arrays.copyOfRange(loadings, rank, rank()), noise).variances());
    }

    /** The number of free values: a rotation of the factors changes nothing. */
    int values() {
        int columns = noise.length;
        return Math.min(columns * (columns + 1) / 2, columns * (rank() + 1) - rank() * (rank() - 1) / 2);
    }

    /** A covariance of the same rank under which the scatter is no less likely, with no noise under the floor. */
    Covariance improve(Scatter scatter) {
        Covariance improved = this;
        for (int step = 0; step < (scatter.isSmall() ? CHEAP_STEPS : 1); step++) {
            improved = improved.withBestLoadings(scatter, 0).afterEmStep(scatter);
        }
        return improved;
    }

    /** The best loadings for this noise within the span of these, after that many subspace iterations on the whitened scatter. */
    private Covariance withBestLoadings(Scatter scatter, int iterations) {
        double[] roots = Arrays.stream(noise).map(Math::sqrt).toArray();
        double[] inverseRoots = Arrays.stream(roots).map(root -> 1 / root).toArray();
        UnaryOperator<double[][]> whiten = vectors ->
                Arrays.stream(vectors).map(v -> Vectors.times(v, inverseRoots)).toArray(double[][]::new);
        Eigen leading = Subspace.leading(
                vectors -> whiten.apply(scatter.times(whiten.apply(vectors))), whiten.apply(loadings), iterations);
        double[][] best = new double[rank()][noise.length];
        for (int a = 0; a < leading.values().length && leading.values()[a] > 1; a++) {
            best[a] = Vectors.scaled(Vectors.times(leading.vectors()[a], roots), Math.sqrt(leading.values()[a] - 1));
        }
        return new Covariance(best, noise);
    }

    /** One step of the EM algorithm for factor analysis (Rubin and Thayer, 1982). */
    private Covariance afterEmStep(Scatter scatter) {
        double[] left = scatter.variances();
        if (rank() == 0) {
            return diagonal(floored(left));
        }
        Precision precision = Precision.of(this);
        double[][] regression = Products.combine(precision.posterior(), precision.pulls());
        double[][] withCells = scatter.times(regression);
        double[][] moments = Products.inner(regression, withCells);
        IntStream.range(0, rank())
                .forEach(a -> Vectors.addScaled(moments[a], 1, precision.posterior()[a]));
        Matrices.invertTiny(moments);
        double[][] improved = Products.combine(moments, withCells);
        IntStream.range(0, rank()).forEach(a -> Vectors.addScaled(left, -1, Vectors.times(improved[a], withCells[a])));
        return new Covariance(improved, floored(left));
    }
}
