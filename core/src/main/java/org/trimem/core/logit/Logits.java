package org.trimem.core.logit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * One linear predictor for each class, whose softmax gives their probabilities.
 *
 * @param lines for each class, a coefficient for each column and, last, the intercept
 */
public record Logits(double[][] lines) {
    /** The precision of a prior that only separated classes feel: a standard deviation of a column may well move the log-odds by 5. */
    public static final double WEAK_PRECISION = 1 / 25.0;

    /** Those of classes that have those shares, whatever that many columns say. */
    public static Logits flat(double[] shares, int columns) {
        return new Logits(Arrays.stream(shares)
                .mapToObj(share -> Vectors.spread(new double[] {Math.log(share)}, new int[] {columns}, columns + 1))
                .toArray(double[][]::new));
    }

    /** Those whose lines follow each other in one array. */
    public static Logits ofStacked(double[] values, int classes) {
        return new Logits(Matrices.unflatten(values, values.length / classes));
    }

    /** The lines, one after another. */
    public double[] stacked() {
        return Matrices.flatten(lines);
    }

    public int classes() {
        return lines.length;
    }

    public int columns() {
        return lines[0].length - 1;
    }

    /** These on only the columns at those positions. */
    public Logits picked(int[] positions) {
        return new Logits(Matrices.pickEach(lines, withIntercept(positions, columns())));
    }

    /** These among that many columns, of which their own stand at those positions. */
    public Logits spread(int[] positions, int size) {
        int[] places = withIntercept(positions, size);
        return new Logits(Arrays.stream(lines)
                .map(line -> Vectors.spread(line, places, size + 1))
                .toArray(double[][]::new));
    }

    private static int[] withIntercept(int[] positions, int place) {
        return IntStream.concat(Arrays.stream(positions), IntStream.of(place)).toArray();
    }

    /** The same probabilities, with each line as the log-odds against the first class. */
    public Logits againstFirst() {
        return less(lines[0]);
    }

    /** The same probabilities, from the shortest lines: those that add up to zero. */
    public Logits centred() {
        return less(Vectors.combine(lines, Vectors.filled(classes(), 1.0 / classes()), columns() + 1));
    }

    private Logits less(double[] line) {
        double[][] moved = Matrices.copy(lines);
        Arrays.stream(moved).forEach(own -> Vectors.addScaled(own, -1, line));
        return new Logits(moved);
    }

    /** For each column, the sum over the classes of its squared coefficients. */
    public double[] squares() {
        double[] squares = new double[columns() + 1];
        Arrays.stream(lines).forEach(line -> Vectors.addScaled(squares, 1, Vectors.times(line, line)));
        return Arrays.copyOf(squares, columns());
    }

    /** The linear predictors of that many rows, {@code [class][row]}. */
    public double[][] predictors(double[][] cells, int rows) {
        double[][] predictors = Arrays.stream(lines)
                .map(line -> Vectors.filled(rows, line[columns()]))
                .toArray(double[][]::new);
        Products.addCombined(
                predictors,
                Arrays.stream(lines).map(line -> Arrays.copyOf(line, columns())).toArray(double[][]::new),
                cells);
        return predictors;
    }

    /** Turns linear predictors into the logarithms of the probabilities, in place. */
    public static double[][] normalise(double[][] predictors) {
        for (int i = 0; i < predictors[0].length; i++) {
            double total = Vectors.softmax(Matrices.across(predictors, i));
            for (double[] own : predictors) {
                own[i] -= total;
            }
        }
        return predictors;
    }

    /** The probabilities that have those logarithms. */
    public static double[][] probabilities(double[][] logs) {
        return Arrays.stream(logs)
                .map(own -> Arrays.stream(own).map(Math::exp).toArray())
                .toArray(double[][]::new);
    }
}
