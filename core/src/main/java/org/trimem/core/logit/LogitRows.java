package org.trimem.core.logit;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.trimem.core.leastsquares.Ridge;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Rows to which a multinomial logit is fitted, by Newton's method.
 *
 * @param cells their columns, with no missing cell
 * @param counts how much each row counts for each class, {@code [class][row]}
 * @param attenuations what each row's predictors are multiplied by, for the doubt that its filled cells leave
 */
public record LogitRows(double[][] cells, double[][] counts, double[] attenuations) {
    /** A step that is halved this often is as good as none. */
    private static final int HALVINGS = 12;

    /** Up to this many values, the direct solution costs less than the iterative one. Unshrunk ones always get it. */
    private static final int MOST_DIRECT = 200;

    /** Rows whose cells are all known. */
    public static LogitRows of(double[][] cells, double[][] counts) {
        return new LogitRows(cells, counts, Vectors.filled(counts[0].length, 1));
    }

    public int rows() {
        return attenuations.length;
    }

    /** These rows with other counts. */
    public LogitRows counting(double[][] others) {
        return new LogitRows(cells, others, attenuations);
    }

    /** Some of these rows, in some of their columns. */
    public LogitRows picked(int[] rows, int[] columns) {
        return new LogitRows(
                Matrices.pickEach(Matrices.pick(cells, columns), rows),
                Matrices.pickEach(counts, rows),
                Vectors.pick(attenuations, rows));
    }

    /** The logarithm of each class's probability, {@code [class][row]}. */
    public double[][] logProbabilities(Logits logits) {
        return Logits.normalise(attenuated(logits));
    }

    double[][] attenuated(Logits logits) {
        return Arrays.stream(logits.predictors(cells, rows()))
                .map(own -> Vectors.times(own, attenuations))
                .toArray(double[][]::new);
    }

    /** The log-likelihood, less the penalty of a normal prior that has those precisions for the columns. */
    public double value(Logits logits, double[] precisions) {
        double[][] logs = logProbabilities(logits);
        return IntStream.range(0, logs.length)
                        .mapToDouble(c -> Vectors.dot(counts[c], logs[c]))
                        .sum()
                - penalty(logits, precisions);
    }

    /** That penalty. */
    public static double penalty(Logits logits, double[] precisions) {
        return Vectors.dot(precisions, logits.squares()) / 2;
    }

    /** One of Newton's steps, which does no worse. */
    public Logits step(Logits from, double[] precisions) {
        LogitCurvature curvature = new LogitCurvature(this, from);
        double[] stacked = stacked(precisions, 0);
        double[] pulls = curvature.gradient();
        Vectors.addScaled(pulls, -1, Vectors.times(stacked, from.stacked()));
        double[] move = pulls.length > MOST_DIRECT && Arrays.stream(precisions).anyMatch(precision -> precision > 0)
                ? new Ridge(
                                curvature,
                                Arrays.stream(stacked)
                                        .map(precision -> 1 / precision)
                                        .toArray(),
                                pulls)
                        .at(1)
                : solved(curvature.matrix(stacked), pulls);
        return along(from, move, precisions);
    }

    /** The best of a move in the stacked lines and its halvings. The function is concave, so they are tried only while they gain. */
    public Logits along(Logits from, double[] move, double[] precisions) {
        Logits best = from;
        double least = value(from, precisions);
        double highest = least;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double[] next = from.stacked();
            Vectors.addScaled(next, Math.scalb(1.0, -halving), move);
            Logits moved = Logits.ofStacked(next, counts.length).centred();
            double value = value(moved, precisions);
            if (value > highest) {
                best = moved;
                highest = value;
            } else if (highest > least) {
                break;
            }
        }
        return best;
    }

    /** Adding one line to all changes no probability, so the matrix may be singular. */
    private static double[] solved(double[][] matrix, double[] pulls) {
        double[][] products = Arrays.copyOf(matrix, pulls.length + 1);
        products[pulls.length] = Arrays.copyOf(pulls, pulls.length + 1);
        for (int a = 0; a < pulls.length; a++) {
            products[a] = Arrays.copyOf(matrix[a], pulls.length + 1);
            products[a][pulls.length] = pulls[a];
        }
        return Sweep.ofAll(products).coefficients();
    }

    /** A value for each column and that for the intercept, repeated for each class. */
    public double[] stacked(double[] byColumn, double intercept) {
        double[] line = Arrays.copyOf(byColumn, byColumn.length + 1);
        line[byColumn.length] = intercept;
        return Matrices.flatten(Collections.nCopies(counts.length, line).toArray(double[][]::new));
    }
}
