package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;

/**
 * The covariance that the clusters share: a few factors plus a diagonal, LᵀL + Ψ.
 *
 * @param loadings L, one array over the columns for each factor; there may be none
 * @param noise the diagonal Ψ
 */
record Covariance(double[][] loadings, double[] noise) {
    /** The floor of a column's noise in standard units: tied values must not earn an infinite likelihood. */
    static final double FLOOR = 1e-4;
    /** Alternations of loadings and noise when ranks are compared. */
    private static final int STEPS = 15;

    static Covariance diagonal(double[] noise) {
        return new Covariance(new double[0][], noise);
    }

    /** Fits a scatter matrix of that many rows, with as many factors as lower the BIC, up to {@code mostFactors}. */
    static Covariance choose(double[][] scatter, double rows, int mostFactors) {
        int s = scatter.length;
        Covariance best = diagonal(new double[s]).improve(scatter);
        for (int rank = 1; rank <= Math.min(mostFactors, s - 1); rank++) {
            Covariance tried = best.withOneMoreFactor(scatter);
            for (int step = 0; step < STEPS; step++) {
                tried = tried.improve(scatter);
            }
            if (tried.rank() < rank || tried.bic(scatter, rows) >= best.bic(scatter, rows)) {
                break;
            }
            best = tried;
        }
        return best;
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

    /** One step towards the scatter: the best loadings for this noise, from the leading eigenvectors, then the noise that is left. */
    Covariance improve(double[][] scatter) {
        double[] roots = Arrays.stream(noise).map(Math::sqrt).toArray();
        double[] inverseRoots = Arrays.stream(roots).map(root -> 1 / root).toArray();
        UnaryOperator<double[][]> whiten = vectors ->
                Arrays.stream(vectors).map(v -> Vectors.times(v, inverseRoots)).toArray(double[][]::new);
        Eigen leading = Subspace.leading(
                vectors -> whiten.apply(Arrays.stream(whiten.apply(vectors))
                        .map(v -> Matrices.times(scatter, v))
                        .toArray(double[][]::new)),
                whiten.apply(loadings),
                1);
        double[][] improved = IntStream.range(0, leading.values().length)
                .filter(a -> leading.values()[a] > 1)
                .mapToObj(a ->
                        Vectors.scaled(Vectors.times(leading.vectors()[a], roots), Math.sqrt(leading.values()[a] - 1)))
                .toArray(double[][]::new);
        double[] common = new Covariance(improved, new double[noise.length]).variances();
        return new Covariance(
                improved,
                IntStream.range(0, noise.length)
                        .mapToDouble(j -> Math.max(FLOOR, scatter[j][j] - common[j]))
                        .toArray());
    }

    /** A new factor begins as the column of the scatter that is worst explained, which no order of the columns changes. */
    private Covariance withOneMoreFactor(double[][] scatter) {
        double[][] unexplained = Matrices.copy(scatter);
        for (double[] factor : loadings) {
            Matrices.addOuter(unexplained, -1, factor);
        }
        double[] precisions = precisions();
        double[] sizes = IntStream.range(0, noise.length)
                .mapToDouble(
                        j -> precisions[j] * Vectors.dot(Vectors.times(unexplained[j], unexplained[j]), precisions))
                .toArray();
        double[][] more = Arrays.copyOf(loadings, rank() + 1);
        more[rank()] = unexplained[Vectors.argMax(sizes)];
        return new Covariance(more, noise);
    }

    private double bic(double[][] scatter, double rows) {
        Conditioned whole = given(new double[noise.length]);
        double misfit = whole.logVolume()
                + IntStream.range(0, noise.length)
                        .mapToDouble(j -> scatter[j][j] / noise[j])
                        .sum();
        for (int a = 0; a < rank(); a++) {
            misfit -= Vectors.dot(
                    whole.posterior()[a], Matrices.times(whole.pulls(), Matrices.times(scatter, whole.pulls()[a])));
        }
        return rows * misfit + (noise.length * rank() - rank() * (rank() - 1) / 2.0) * Math.log(rows);
    }

    private double[] precisions() {
        return Arrays.stream(noise).map(variance -> 1 / variance).toArray();
    }

    /** The covariance of the cells that this row has. */
    Conditioned given(double[] row) {
        double[] precisions = precisions();
        double logVolume = 0;
        int seen = 0;
        for (int j = 0; j < row.length; j++) {
            if (Double.isNaN(row[j])) {
                precisions[j] = 0;
            } else {
                logVolume += Math.log(2 * Math.PI * noise[j]);
                seen++;
            }
        }
        double[][] pulls = new double[rank()][];
        double[][] inner = new double[rank()][];
        for (int a = 0; a < rank(); a++) {
            pulls[a] = Vectors.times(loadings[a], precisions);
            inner[a] = Matrices.times(loadings, pulls[a]);
            inner[a][a] += 1;
        }
        logVolume += Vectors.sum(Matrices.invertTiny(inner));
        return new Conditioned(precisions, pulls, inner, logVolume, seen);
    }

    /**
     * The covariance of some of the columns, ready for Woodbury's identity.
     *
     * @param precisions Ψ⁻¹, with zero in the holes
     * @param pulls LΨ⁻¹
     * @param posterior (I + LΨ⁻¹Lᵀ)⁻¹, the covariance of the factors given the cells
     * @param logVolume log det 2πΣ
     * @param seen the number of cells
     */
    record Conditioned(double[] precisions, double[][] pulls, double[][] posterior, double logVolume, int seen) {
        /** The squared Mahalanobis length of a residual that has zeros in its holes. */
        double distance(double[] residual) {
            double distance = 0;
            for (int j = 0; j < residual.length; j++) {
                distance += residual[j] * residual[j] * precisions[j];
            }
            if (pulls.length > 0) {
                double[] pull = Matrices.times(pulls, residual);
                distance -= Vectors.dot(pull, Matrices.times(posterior, pull));
            }
            return Math.max(0, distance);
        }

        /** Σ⁻¹ times a vector that has zeros in its holes. */
        double[] solve(double[] vector) {
            double[] solved = Vectors.times(vector, precisions);
            double[] factors = factors(vector);
            for (int a = 0; a < factors.length; a++) {
                Vectors.addScaled(solved, -factors[a], pulls[a]);
            }
            return solved;
        }

        /** The expected factors, given that residual. */
        double[] factors(double[] residual) {
            return Matrices.times(posterior, Matrices.times(pulls, residual));
        }
    }
}
