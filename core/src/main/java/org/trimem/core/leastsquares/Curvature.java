package org.trimem.core.leastsquares;

/** A symmetric matrix that is positive semidefinite, and need not be formed: covariances, or an information. */
public interface Curvature {
    /** One of its columns. The caller only reads it. */
    double[] with(int column);

    /** The matrix times a vector. */
    double[] times(double[] vector);
}
