package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * The squared distances from some means under one covariance, multiplied out, so that one product of matrices serves
 * many rows: (x − μ)ᵀΨ⁻¹(x − μ) less what the factors explain of LΨ⁻¹(x − μ). A missing cell's terms are then taken out again.
 */
final class Expansion {
    private final Precision whole;
    private final double[][] means;
    private final int rank;

    /** LΨ⁻¹, and then Ψ⁻¹μ for each mean. */
    private final double[][] directions;

    /** LΨ⁻¹μ and μᵀΨ⁻¹μ for each mean. */
    private final double[][] meanPulls;

    private final double[] meanSquares;

    Expansion(Precision whole, double[][] means) {
        this.whole = whole;
        this.means = means;
        rank = whole.pulls().length;
        directions = Arrays.copyOf(whole.pulls(), rank + means.length);
        meanPulls = Products.inner(means, whole.pulls());
        meanSquares = new double[means.length];
        for (int k = 0; k < means.length; k++) {
            directions[rank + k] = Vectors.times(means[k], whole.precisions());
            meanSquares[k] = Vectors.dot(directions[rank + k], means[k]);
        }
    }

    /** Writes those rows' squared distances from each mean, and their log-volumes. */
    void fill(Cells.Stretch rows, double[][] squares, double[] logVolumes) {
        int count = rows.missing().length;
        double[][] products = new double[directions.length][count];
        double[][] lengths = new double[1][count];
        Products.addCombined(products, directions, rows.columns());
        Products.addCombined(lengths, new double[][] {whole.precisions()}, rows.squares());
        double[] pull = new double[rank];
        for (int i = 0; i < count; i++) {
            int[] missing = rows.missing()[i];
            Precision precision = whole.without(missing);
            logVolumes[rows.from() + i] = precision.logVolume();
            for (int k = 0; k < means.length; k++) {
                double square = lengths[0][i] - 2 * products[rank + k][i] + meanSquare(k, missing);
                double left = square - precision.explained(pull(products, i, k, missing, pull));
                squares[k][rows.from() + i] = left < 0 ? 0 : left;
            }
        }
    }

    private double meanSquare(int mean, int[] missing) {
        double square = meanSquares[mean];
        for (int j : missing) {
            square -= directions[rank + mean][j] * means[mean][j];
        }
        return square;
    }

    /** Writes LΨ⁻¹(x − μ) over the cells that a row has. */
    private double[] pull(double[][] products, int row, int mean, int[] missing, double[] pull) {
        for (int a = 0; a < rank; a++) {
            pull[a] = products[a][row] - meanPulls[mean][a];
            for (int j : missing) {
                pull[a] += directions[a][j] * means[mean][j];
            }
        }
        return pull;
    }
}
