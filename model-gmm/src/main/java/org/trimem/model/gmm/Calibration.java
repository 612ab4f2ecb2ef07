package org.trimem.model.gmm;

import org.trimem.numerics.RobustScale;

/**
 * Real rows scatter more than any formula says, so a distance's normal score is shifted and scaled by those of the good rows.
 *
 * @param middle their median score, if over 0
 * @param spread their robust standard deviation, if over 1
 */
record Calibration(double middle, double spread) {
    static final Calibration NONE = new Calibration(0, 1);

    static Calibration of(double[] rawScores) {
        RobustScale typical = RobustScale.of(rawScores);
        return new Calibration(Math.max(0, typical.centre()), Math.max(1, typical.scale()));
    }

    double score(double rawScore) {
        return (rawScore - middle) / spread;
    }

    double rawScore(double score) {
        return middle + spread * score;
    }
}
