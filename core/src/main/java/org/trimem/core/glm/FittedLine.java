package org.trimem.core.glm;

import org.trimem.numerics.Vectors;

/**
 * One line held against the rows.
 *
 * @param line the line
 * @param penalty its columns and their shrinkage
 * @param about the rows about it
 */
public record FittedLine(Line line, Penalty penalty, Residuals about) {
    /** The penalised log-likelihood of the weighted rows. */
    public double value(double[] weights) {
        return Vectors.dot(weights, about.logDensities()) - penalty.of(line);
    }
}
