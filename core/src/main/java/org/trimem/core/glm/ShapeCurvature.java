package org.trimem.core.glm;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;

/**
 * The first two derivatives of the rows' log-densities in the logarithms of the shape values, by differences.
 *
 * @param scores each row's derivative in each, {@code [value][row]}
 * @param information minus the second derivatives of the weighted sum
 */
public record ShapeCurvature(double[][] scores, double[][] information) {
    /** The difference in a logarithm, over which they are taken. */
    public static final double NUDGE = 0.005;

    /** The shape with one value's logarithm moved. */
    public static double[] scaled(double[] shape, int which, double by) {
        double[] scaled = shape.clone();
        scaled[which] *= Math.exp(by);
        return scaled;
    }

    /** At that shape, where the rows have the log-densities {@code here}. */
    public static ShapeCurvature of(
            Function<double[], double[]> logDensities, double[] shape, double[] here, double[] weights) {
        double[][] scores = new double[shape.length][];
        double[][] information = new double[shape.length][shape.length];
        for (int s = 0; s < shape.length; s++) {
            double[] up = logDensities.apply(scaled(shape, s, NUDGE));
            double[] down = logDensities.apply(scaled(shape, s, -NUDGE));
            scores[s] = Vectors.scaled(up, 0.5 / NUDGE);
            Vectors.addScaled(scores[s], -0.5 / NUDGE, down);
            information[s][s] = bend(here, up, down, weights);
            for (int other = 0; other < s; other++) {
                double both = bend(
                        here,
                        logDensities.apply(scaled(scaled(shape, s, NUDGE), other, NUDGE)),
                        logDensities.apply(scaled(scaled(shape, s, -NUDGE), other, -NUDGE)),
                        weights);
                information[s][other] = (both - information[s][s] - information[other][other]) / 2;
                information[other][s] = information[s][other];
            }
        }
        return new ShapeCurvature(scores, information);
    }

    private static double bend(double[] here, double[] up, double[] down, double[] weights) {
        double sum = 0;
        for (int i = 0; i < here.length; i++) {
            sum += weights[i] * (2 * here[i] - up[i] - down[i]);
        }
        return sum / (NUDGE * NUDGE);
    }

    /** Newton's step in the logarithms. Where the sum is not concave, each value takes its own, which may be infinite. */
    double[] step(double[] weights) {
        double[] slopes = Matrices.times(scores, weights);
        return Optional.of(information)
                .filter(matrix -> matrix.length > 1)
                .flatMap(Spd::attempt)
                .map(concave -> Matrices.times(concave.inverse(), slopes))
                .orElseGet(() -> IntStream.range(0, slopes.length)
                        .mapToDouble(s -> slopes[s] / Math.max(Double.MIN_NORMAL, information[s][s]))
                        .toArray());
    }
}
