package org.trimem.core.glm;

import org.trimem.numerics.Vectors;

/**
 * Which columns a line has, and how far each is shrunk: the objective loses Σ precision · coefficient² / 2.
 *
 * @param columns their positions among the columns in hand, rising
 * @param precisions one for each of them, from 0
 * @param shrunk whether cross-validation chose them. The shape is then held too, since the rows' own residuals understate it
 */
public record Penalty(int[] columns, double[] precisions, boolean shrunk) {
    /** Those columns, each with that precision, which may be 0. */
    public static Penalty ofSubset(int[] columns, double precision) {
        return new Penalty(columns, Vectors.filled(columns.length, precision), false);
    }

    /** What it asks of that line. */
    public double of(Line line) {
        double[] coefficients = Vectors.pick(line.coefficients(), columns);
        return Vectors.dot(precisions, Vectors.times(coefficients, coefficients)) / 2;
    }
}
