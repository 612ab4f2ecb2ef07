package org.trimem.core.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * Gives a hearing to rows that were set aside for their size. They are merely extreme if most of them lie on the others'
 * line. They are a real group, in a direction that the others say little about, if they resemble each other and one line
 * explains how their responses differ. Either way, the others must be predicted no worse with them in the fit.
 */
final class FarGroup {
    /** In the noise's deviations: a residual that is ordinary, and a prediction that is not. */
    private static final double ORDINARY = 3;
    /** Far out, a line's own error grows with the distance: a residual of this share of the prediction is still on it. */
    private static final double ON_THE_LINE = 0.25;
    /** A row has a companion if another is nearer to it than this share of its distance from the centre. Noise has none. */
    private static final double NEAR = 0.5;
    /** Each row is compared with this many others, which finds a group of a fiftieth of them. */
    private static final int PROBES = 200;
    /** The share of a group's own variation that the line must explain. A clump at one point has none to explain. */
    private static final double EXPLAINED = 0.5;
    /** In standard errors: a rise in the others' held-out loss that is harm, and no chance. */
    private static final double HARM = 2;

    private final Learner learner;
    private final double[] rowWeights;

    FarGroup(Learner learner, double[] rowWeights) {
        this.learner = learner;
        this.rowWeights = rowWeights;
    }

    /** The Gaussian lesson with those of the far rows that pass, or else as it is. */
    Learner.Lesson heard(Learner.Lesson rest, int[] far, boolean tolerant) {
        HeldOut errors = learner.errors(rest);
        Noise noise = Noise.of(errors, tolerant);
        double[] distances = noise.distances(errors);
        int[] onLine =
                Arrays.stream(far).filter(i -> isOnLine(errors, distances, i)).toArray();
        boolean extreme = 2 * onLine.length > far.length
                && 2
                                * Arrays.stream(onLine)
                                        .filter(i -> Math.abs(errors.fitted()[i]) > ORDINARY * noise.scale())
                                        .count()
                        > onLine.length;
        int[] group = extreme ? onLine : accompanied(far);
        if (group.length == 0) {
            return rest;
        }
        double[] weights = rest.weights().clone();
        Arrays.stream(group).forEach(i -> weights[i] = rowWeights[i]);
        Learner.Lesson joint = learner.learn(weights, rest);
        HeldOut together = learner.errors(joint);
        // Rows that are merely extreme need no columns of their own.
        boolean alike = rest.blend().shrunk()
                || joint.blend().line().support().length <= rest.blend().line().support().length;
        boolean belongs = extreme ? alike : explains(together, group);
        boolean harms = rest.target()
                        .lead(
                                rest.blend().line().heldOut(),
                                joint.blend().line().heldOut())
                > HARM;
        return belongs && !harms ? joint : rest;
    }

    private static boolean isOnLine(HeldOut errors, double[] distances, int row) {
        return distances[row] < ORDINARY
                || Math.abs(errors.residuals()[row]) < ON_THE_LINE * Math.abs(errors.fitted()[row]);
    }

    private int[] accompanied(int[] far) {
        double[][] rows = Matrices.transpose(
                Arrays.stream(learner.pool().cells())
                        .map(column -> Vectors.pick(column, far))
                        .toArray(double[][]::new),
                far.length);
        int[] probes = Samples.evenly(far.length, PROBES);
        return IntStream.range(0, far.length)
                .filter(a -> {
                    double reach = NEAR * Math.sqrt(Vectors.dot(rows[a], rows[a]));
                    return Arrays.stream(probes)
                            .mapToDouble(b -> Vectors.distance(rows[a], rows[b]))
                            .anyMatch(gap -> gap > 0 && gap < reach);
                })
                .map(a -> far[a])
                .toArray();
    }

    private static boolean explains(HeldOut errors, int[] group) {
        double[] residuals = Vectors.pick(errors.residuals(), group);
        double[] responses = Vectors.pick(errors.responses(), group);
        Vectors.addScaled(responses, -Vectors.sum(responses) / group.length, Vectors.filled(group.length, 1));
        return Vectors.dot(residuals, residuals) < (1 - EXPLAINED) * Vectors.dot(responses, responses);
    }
}
