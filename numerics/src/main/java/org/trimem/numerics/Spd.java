package org.trimem.numerics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.RawStore;

/** The Cholesky factorisation of a small symmetric positive definite matrix. It may be empty. */
public final class Spd {
    /** The share of the diagonal that is added first to a matrix that rounding has made singular. */
    private static final double JITTER = 1e-12;

    private final int size;
    private final @Nullable Cholesky<Double> cholesky;

    private Spd(int size, @Nullable Cholesky<Double> cholesky) {
        this.size = size;
        this.cholesky = cholesky;
    }

    /** The factorisation, if the matrix is positive definite. */
    public static Optional<Spd> attempt(double[][] matrix) {
        if (matrix.length == 0) {
            return Optional.of(new Spd(0, null));
        }
        RawStore store = OjAlgo.wrap(matrix);
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        return cholesky.decompose(store) && cholesky.isSPD()
                ? Optional.of(new Spd(matrix.length, cholesky))
                : Optional.empty();
    }

    /**
     * The factorisation of a positive semidefinite matrix, with as little added to its diagonal as makes it definite.
     *
     * @throws ArithmeticException if it is far from that, or not finite
     */
    public static Spd of(double[][] matrix) {
        Optional<Spd> factored = attempt(matrix);
        for (double jitter = JITTER; factored.isEmpty() && jitter < 1; jitter *= 100) {
            double[][] raised = Matrices.copy(matrix);
            for (int j = 0; j < raised.length; j++) {
                raised[j][j] += jitter * (1 + Math.abs(raised[j][j]));
            }
            factored = attempt(raised);
        }
        return factored.orElseThrow(() -> new ArithmeticException("A covariance matrix is not positive definite"));
    }

    /** The inverse. */
    public double[][] inverse() {
        return cholesky == null ? new double[0][] : cholesky.getInverse().toRawCopy2D();
    }

    /** The logarithm of the determinant. */
    public double logDeterminant() {
        if (cholesky == null) {
            return 0;
        }
        var lower = cholesky.getL();
        return 2
                * IntStream.range(0, size)
                        .mapToDouble(j -> Math.log(lower.doubleValue(j, j)))
                        .sum();
    }
}
