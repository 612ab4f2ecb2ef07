package org.trimem.core.logit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.leastsquares.Curvature;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** The gradient and the information of a multinomial logit, in its stacked lines. A product with the latter costs two passes over the cells. */
public final class LogitCurvature implements Curvature {
    private final LogitRows rows;
    private final double[][] probabilities;
    private final double[] totals;

    /** The cells and, last, a column of ones. */
    private final double[][] design;

    /** Each row's weight in the information. */
    private final double[] weights;

    /** At those lines. */
    public LogitCurvature(LogitRows rows, Logits at) {
        this.rows = rows;
        probabilities = Logits.probabilities(rows.logProbabilities(at));
        totals = Vectors.combine(rows.counts(), Vectors.filled(at.classes(), 1), rows.rows());
        design = Arrays.copyOf(rows.cells(), at.columns() + 1);
        design[at.columns()] = Vectors.filled(rows.rows(), 1);
        weights = Vectors.times(totals, Vectors.times(rows.attenuations(), rows.attenuations()));
    }

    /** The derivative of each row's weighted log-likelihood in each class's linear predictor, {@code [class][row]}. */
    public double[][] scores() {
        double[][] scores = Matrices.copy(rows.counts());
        for (int c = 0; c < scores.length; c++) {
            Vectors.addScaled(scores[c], -1, Vectors.times(totals, probabilities[c]));
            scores[c] = Vectors.times(scores[c], rows.attenuations());
        }
        return scores;
    }

    public double[] gradient() {
        return Matrices.flatten(Products.inner(scores(), design));
    }

    @Override
    public double[] times(double[] vector) {
        double[][] moves = new double[probabilities.length][weights.length];
        Products.addCombined(moves, Matrices.unflatten(vector, design.length), design);
        return response(moves);
    }

    @Override
    public double[] with(int column) {
        double[][] moves = new double[probabilities.length][weights.length];
        moves[column / design.length] = design[column % design.length].clone();
        return response(moves);
    }

    /** How far the gradient falls as the predictors make those moves, which are overwritten. */
    private double[] response(double[][] moves) {
        double[] mean = new double[weights.length];
        for (int c = 0; c < moves.length; c++) {
            Vectors.addScaled(mean, 1, Vectors.times(probabilities[c], moves[c]));
        }
        for (int c = 0; c < moves.length; c++) {
            Vectors.addScaled(moves[c], -1, mean);
            moves[c] = Vectors.times(moves[c], Vectors.times(probabilities[c], weights));
        }
        return Matrices.flatten(Products.inner(moves, design));
    }

    /** The whole information, with those precisions added to its diagonal. */
    public double[][] matrix(double[] precisions) {
        double[][] matrix =
                IntStream.range(0, precisions.length).mapToObj(this::with).toArray(double[][]::new);
        IntStream.range(0, matrix.length).forEach(a -> matrix[a][a] += precisions[a]);
        return matrix;
    }
}
