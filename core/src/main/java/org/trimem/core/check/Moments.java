package org.trimem.core.check;

/** The running mean and sum of squares of some values, by Welford's update. */
final class Moments {
    private int count;
    private double mean;
    private double squares;

    void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
    }

    double mean() {
        return mean;
    }

    double sum() {
        return count * mean;
    }

    /** The sum of the squared deviations from the mean. */
    double squares() {
        return squares;
    }

    /** The degrees of freedom of that sum. */
    int freedom() {
        return Math.max(0, count - 1);
    }

    /** The root mean square deviation; NaN if there is no value. */
    double spread() {
        return Math.sqrt(squares / count);
    }
}
