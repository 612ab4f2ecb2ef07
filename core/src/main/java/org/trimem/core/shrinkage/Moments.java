package org.trimem.core.shrinkage;

/** The weighted covariances of some columns with each other and with a target: all that least squares needs. */
interface Moments {
    /** The rows' total weight. */
    double weight();

    /** The columns' means. */
    double[] means();

    /** The target's mean. */
    double targetMean();

    /** The columns' variances. */
    double[] variances();

    /** The target's variance. */
    double targetVariance();

    /** Each column's covariance with the target. The caller only reads it. */
    double[] withTarget();

    /** Each column's covariance with one of them. The caller only reads it. */
    double[] with(int column);

    /** Says that {@link #with} will be asked for a column, and perhaps for those that have the largest of these pulls. */
    default void expect(int column, double[] pulls) {}

    /** The covariance matrix times a vector. */
    double[] times(double[] vector);
}
