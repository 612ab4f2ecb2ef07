package org.trimem.numerics;

import java.util.Optional;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;

/**
 * The eigendecomposition of a small symmetric matrix.
 *
 * @param values the eigenvalues, falling
 * @param vectors an eigenvector of unit length for each
 */
public record Eigen(double[] values, double[][] vectors) {
    /** Decomposes the matrix, which may be empty. */
    public static Eigen of(double[][] symmetric) {
        if (symmetric.length == 0) {
            return new Eigen(new double[0], new double[0][]);
        }
        RawStore store = OjAlgo.wrap(symmetric);
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, true);
        decomposition.decompose(store);
        double[] values = new double[symmetric.length];
        decomposition.getEigenvalues(values, Optional.empty());
        double[][] vectors = decomposition.getV().transpose().toRawCopy2D();
        int[] order = Vectors.ranking(values);
        return new Eigen(Vectors.pick(values, order), Matrices.pick(vectors, order));
    }
}
