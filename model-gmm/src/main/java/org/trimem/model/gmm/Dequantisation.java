package org.trimem.model.gmm;

import java.util.stream.IntStream;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Vectors;

/**
 * A rounded cell stands for any value in its step. So a row's squared distance is averaged over those values, which adds
 * tr Σ⁻¹R, and its scatter gains R. By Jensen's inequality the log-density there is a lower bound on that of the row's
 * steps (Theis and others, 2016), so no cluster can gain by shrinking onto ties, and neither can a Student's scale.
 *
 * @param variances the diagonal R: the variance that rounding hides in each column, which is 0 in most
 */
record Dequantisation(double[] variances) {
    /** Takes the cells of that many columns as exact. */
    static Dequantisation none(int columns) {
        return new Dequantisation(new double[columns]);
    }

    static Dequantisation of(Cells cells) {
        return new Dequantisation(IntStream.range(0, cells.columns())
                .mapToDouble(j -> Rounding.variance(cells.column(j)))
                .toArray());
    }

    boolean isNone() {
        return Vectors.sum(variances) == 0;
    }

    /** What each row's squared distance gains under that precision, from the cells that it has. */
    double[] distances(Precision precision, Cells cells) {
        double[] terms = Vectors.times(variances, precision.diagonal());
        double[] gains = Vectors.filled(cells.rows(), Vectors.sum(terms));
        for (int i = 0; i < gains.length; i++) {
            for (int j : cells.missing(i)) {
                gains[i] = Math.max(0, gains[i] - terms[j]);
            }
        }
        return gains;
    }

    /** What each column's sum of squares gains from the cells that those rows have, at those weights. */
    double[] squares(Cells cells, int[] rows, double[] weights) {
        double[] seen = Vectors.filled(variances.length, Vectors.sum(weights));
        for (int p = 0; p < rows.length; p++) {
            for (int j : cells.missing(rows[p])) {
                seen[j] -= weights[p];
            }
        }
        return Vectors.times(variances, seen);
    }
}
