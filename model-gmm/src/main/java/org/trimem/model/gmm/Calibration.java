package org.trimem.model.gmm;

import org.trimem.numerics.RobustScale;

/**
 * Real rows scatter more than χ² says, so a distance's normal score is shifted and scaled by those of the good rows.
 *
 * @param middle their median score, if over 0
 * @param spread their robust standard deviation, if over 1
 */
record Calibration(double middle, double spread) {
    static final Calibration GAUSSIAN = new Calibration(0, 1);

    static Calibration of(double[] rawScores) {
        RobustScale typical = RobustScale.of(rawScores);
        return new Calibration(Math.max(0, typical.centre()), Math.max(1, typical.scale()));
    }

    /** Wilson and Hilferty's normal score of a squared distance in that many dimensions. */
    static double rawScore(double distance, int dimensions) {
        double variance = 2.0 / (9 * dimensions);
        return dimensions == 0
                ? Double.NEGATIVE_INFINITY
                : (Math.cbrt(distance / dimensions) - 1 + variance) / Math.sqrt(variance);
    }

    double score(double rawScore) {
        return (rawScore - middle) / spread;
    }
}
