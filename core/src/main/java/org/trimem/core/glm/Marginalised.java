package org.trimem.core.glm;

import java.util.stream.IntStream;
import org.trimem.api.spi.Family;

/**
 * One response whose linear predictor is normal, since its row has missing cells. The predictor is integrated out by Gauss and
 * Hermite's rule, about its most likely value given the response (Liu and Pierce, 1994).
 *
 * @param logDensity the response's log-density
 * @param logJoint the log-density of the response at the most likely predictor, less the cost of moving there
 * @param score the derivative of the log-density in the predictor's mean
 * @param information minus the second derivative
 */
record Marginalised(double logDensity, double logJoint, double score, double information) {
    /** Five nodes integrate a logistic curve to three digits, at any variance that leaves the row informative. */
    private static final double[] NODES = {-2.85697001387281, -1.35562617997427, 0, 1.35562617997427, 2.85697001387281};

    private static final double[] WEIGHTS = {
        0.0112574113277207, 0.222075922005613, 8.0 / 15, 0.222075922005613, 0.0112574113277207
    };

    /** Newton's steps to the most likely predictor; an exponential mean that starts far too high takes one for each unit. */
    private static final int MOST_STEPS = 40;

    /** In standard deviations of the predictor given the response. The nodes need no better centre. */
    private static final double CLOSE = 0.01;

    static Marginalised of(Family family, double y, double mean, double variance, double[] shape) {
        double mode = mean;
        double information = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            information = Math.max(0, family.information(y, mode, shape));
            double move = (family.score(y, mode, shape) - (mode - mean) / variance) / (information + 1 / variance);
            if (!(Math.abs(move) > CLOSE / Math.sqrt(information + 1 / variance))) {
                break;
            }
            double reach = 2 * Math.max(1, Math.sqrt(variance));
            mode += Math.max(-reach, Math.min(reach, move));
        }
        double deviation = 1 / Math.sqrt(information + 1 / variance);
        double logJoint = joint(family, y, mode, mean, variance, shape);
        double total = 0;
        double score = 0;
        for (int q = 0; q < NODES.length; q++) {
            double eta = mode + deviation * NODES[q];
            double term = WEIGHTS[q]
                    * Math.exp(joint(family, y, eta, mean, variance, shape) - logJoint + NODES[q] * NODES[q] / 2);
            total += term > 0 ? term : 0;
            score += term > 0 ? term * family.score(y, eta, shape) : 0;
        }
        return new Marginalised(
                logJoint + Math.log(total * deviation / Math.sqrt(variance)),
                logJoint,
                score / total,
                information / (1 + variance * information));
    }

    private static double joint(Family family, double y, double eta, double mean, double variance, double[] shape) {
        return family.logDensity(y, eta, shape) - (eta - mean) * (eta - mean) / (2 * variance);
    }

    /** The expected response. */
    static double mean(Family family, double mean, double variance, double[] shape) {
        return variance == 0
                ? family.mean(mean, shape)
                : IntStream.range(0, NODES.length)
                        .mapToDouble(q -> WEIGHTS[q] * family.mean(mean + Math.sqrt(variance) * NODES[q], shape))
                        .sum();
    }
}
