package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The inverse of the covariance of the cells that a row has, by Woodbury's identity. */
final class Precision {
    private final Covariance covariance;

    /** Ψ⁻¹ and LΨ⁻¹, over all the columns. A residual has zeros in its missing cells, so they serve for any row. */
    private final double[] precisions;

    private final double[][] pulls;

    /** I + LΨ⁻¹Lᵀ over the cells seen, and its inverse: the covariance of the factors given those cells. */
    private final double[][] inner;

    private final double[][] posterior;

    /** log det 2πΨ and log det 2πΣ, over the cells seen. */
    private final double logNoise;

    private final double logVolume;

    private Precision(Covariance covariance, double[] precisions, double[][] pulls, double[][] inner, double logNoise) {
        this.covariance = covariance;
        this.precisions = precisions;
        this.pulls = pulls;
        this.inner = inner;
        this.logNoise = logNoise;
        posterior = Matrices.copy(inner);
        logVolume = logNoise + Vectors.sum(Matrices.invertTiny(posterior));
    }

    /** For a row with no missing cell. */
    static Precision of(Covariance covariance) {
        double[] precisions =
                Arrays.stream(covariance.noise()).map(variance -> 1 / variance).toArray();
        double[][] pulls = new double[covariance.rank()][];
        double[][] inner = new double[covariance.rank()][];
        for (int a = 0; a < pulls.length; a++) {
            pulls[a] = Vectors.times(covariance.loadings()[a], precisions);
            inner[a] = Matrices.times(covariance.loadings(), pulls[a]);
            inner[a][a] += 1;
        }
        double logNoise = Arrays.stream(covariance.noise())
                .map(variance -> Math.log(2 * Math.PI * variance))
                .sum();
        return new Precision(covariance, precisions, pulls, inner, logNoise);
    }

    /** For a row that lacks those cells. The cost grows with their number, and not with the columns'. */
    Precision without(int[] missing) {
        if (missing.length == 0) {
            return this;
        }
        double[][] less = Matrices.copy(inner);
        double logLess = logNoise;
        for (int j : missing) {
            Matrices.addOuter(less, -precisions[j], loadingsOf(j));
            logLess -= Math.log(2 * Math.PI / precisions[j]);
        }
        return new Precision(covariance, precisions, pulls, less, logLess);
    }

    private double[] loadingsOf(int column) {
        double[] loadings = new double[pulls.length];
        for (int a = 0; a < loadings.length; a++) {
            loadings[a] = covariance.loadings()[a][column];
        }
        return loadings;
    }

    /** log det 2πΣ. */
    double logVolume() {
        return logVolume;
    }

    double[] precisions() {
        return precisions;
    }

    double[][] pulls() {
        return pulls;
    }

    /** The part of a residual's squared length that the factors explain, given its LΨ⁻¹(x − μ). */
    double explained(double[] pull) {
        double explained = 0;
        for (int a = 0; a < pull.length; a++) {
            double[] line = posterior[a];
            double sum = line[a] * pull[a];
            for (int b = 0; b < a; b++) {
                sum += 2 * line[b] * pull[b];
            }
            explained += sum * pull[a];
        }
        return explained;
    }

    /** The diagonal of this inverse. */
    double[] diagonal() {
        double[] diagonal = new double[precisions.length];
        Arrays.setAll(diagonal, j -> precisions[j] - explained(Matrices.across(pulls, j)));
        return diagonal;
    }

    /** The trace of this inverse times another covariance. */
    double traceWith(Covariance other) {
        double trace = Vectors.dot(other.noise(), diagonal());
        for (double[] factor : other.loadings()) {
            trace += Vectors.dot(precisions, Vectors.times(factor, factor)) - explained(Matrices.times(pulls, factor));
        }
        return trace;
    }

    /** The covariance of the factors, given a row's cells. */
    double[][] posterior() {
        return posterior;
    }

    private double[] factors(double[] residual) {
        return Matrices.times(posterior, Matrices.times(pulls, residual));
    }

    /** Replaces the zeros in a residual's missing cells by what its other cells lead one to expect. */
    void fill(double[] residual, int[] missing) {
        double[] factors = factors(residual);
        for (int j : missing) {
            residual[j] = Vectors.dot(factors, loadingsOf(j));
        }
    }

    /** The covariance of the missing cells, given the other cells. */
    double[][] spread(int[] missing) {
        double[][] loadings = Arrays.stream(missing).mapToObj(this::loadingsOf).toArray(double[][]::new);
        double[][] spread = new double[missing.length][];
        for (int a = 0; a < missing.length; a++) {
            spread[a] = Matrices.times(loadings, Matrices.times(posterior, loadings[a]));
            spread[a][a] += covariance.noise()[missing[a]];
        }
        return spread;
    }
}
