package org.trimem.model.gmm;

import java.util.List;
import java.util.stream.DoubleStream;
import org.trimem.numerics.Tails;

/**
 * How a cluster's density falls with the squared Mahalanobis distance: as a Student's does, or a normal's.
 *
 * @param degrees the Student's degrees of freedom; infinite for the normal
 */
record Tail(double degrees) {
    static final Tail NORMAL = new Tail(Double.POSITIVE_INFINITY);

    /** The heavy tails to choose from. Under 3 degrees there is no variance, and the likelihood is flat between these. */
    static final List<Tail> HEAVY =
            DoubleStream.of(3, 5, 8, 15, 30).mapToObj(Tail::new).toList();

    boolean isHeavy() {
        return Double.isFinite(degrees);
    }

    /** The log-density at the centre, beyond the normal's with the same matrix. */
    double logPeak(int dimensions) {
        return isHeavy()
                ? Tails.logFactorial((degrees + dimensions) / 2 - 1)
                        - Tails.logFactorial(degrees / 2 - 1)
                        - dimensions / 2.0 * Math.log(degrees / 2)
                : 0;
    }

    /** Twice what the log-density has fallen by at that distance. */
    double fall(double distance, int dimensions) {
        return isHeavy() ? (degrees + dimensions) * Math.log(1 + distance / degrees) : distance;
    }

    /** How much a row at that distance counts in the M-step. */
    double weight(double distance, int dimensions) {
        return isHeavy() ? (degrees + dimensions) / (degrees + distance) : 1;
    }

    /** The standard deviation, in scales. */
    double deviation() {
        return isHeavy() ? Math.sqrt(degrees / (degrees - 2)) : 1;
    }

    /** The normal score of a distance: Paulson's (1942), which for the normal is Wilson and Hilferty's (1931). */
    double score(double distance, int dimensions) {
        if (dimensions == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double own = 2.0 / (9 * dimensions);
        double root = Math.cbrt(distance / dimensions);
        if (!isHeavy()) {
            return (root - 1 + own) / Math.sqrt(own);
        }
        double other = 2 / (9 * degrees);
        return ((1 - other) * root - 1 + own) / Math.sqrt(own + other * root * root);
    }

    /** The exact normal score of a distance under a heavy tail. */
    double farScore(double distance, int dimensions) {
        return -Tails.normalQuantile(
                Math.max(Double.MIN_NORMAL, Tails.fisher(distance / dimensions, dimensions, degrees)));
    }

    /** The distance that has that normal score, by bisection; infinite if none has. */
    double distance(double score, int dimensions) {
        double low = 0;
        double high = 1;
        // The halves are taken of d / (d + dimensions), which maps all distances between 0 and 1.
        for (int step = 0; step < Long.SIZE / 2; step++) {
            double middle = (low + high) / 2;
            if (score(dimensions * middle / (1 - middle), dimensions) < score) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high == 1 ? Double.POSITIVE_INFINITY : dimensions * high / (1 - high);
    }
}
