package org.trimem.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The leading eigenvectors of a positive semidefinite matrix that need never be formed, by subspace iteration. */
public final class Subspace {
    /** A direction whose squared length is under this share of the longest is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    private Subspace() {}

    /**
     * As many eigenpairs as there are start vectors, or fewer if the rank is lower.
     *
     * @param multiply gives the matrix times each of some vectors; it is called {@code iterations + 1} times at most
     */
    public static Eigen leading(UnaryOperator<double[][]> multiply, double[][] start, int iterations) {
        double[][] basis = orthonormal(start);
        for (int iteration = 0; iteration < iterations && basis.length > 0; iteration++) {
            basis = orthonormal(multiply.apply(basis));
        }
        if (basis.length == 0) {
            return new Eigen(new double[0], basis);
        }
        double[][] images = multiply.apply(basis);
        double[][] projected = new double[basis.length][basis.length];
        for (int a = 0; a < basis.length; a++) {
            for (int b = 0; b <= a; b++) {
                projected[a][b] = Vectors.dot(basis[a], images[b]);
                projected[b][a] = projected[a][b];
            }
        }
        Eigen small = Eigen.of(projected);
        return new Eigen(small.values(), Products.combine(small.vectors(), basis));
    }

    /** Gram and Schmidt's process, twice over for accuracy. A vector that the earlier ones span is dropped. */
    public static double[][] orthonormal(double[][] vectors) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : vectors) {
            double[] rest = vector.clone();
            for (int pass = 0; pass < 2; pass++) {
                for (double[] unit : basis) {
                    Vectors.addScaled(rest, -Vectors.dot(rest, unit), unit);
                }
            }
            double square = Vectors.dot(rest, rest);
            if (square > NEGLIGIBLE * Vectors.dot(vector, vector)) {
                basis.add(Vectors.scaled(rest, 1 / Math.sqrt(square)));
            }
        }
        return basis.toArray(double[][]::new);
    }
}
