package org.trimem.model.mor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Residuals;

/**
 * The E-step: to which line, or to the background, each row belongs.
 *
 * @param residuals the rows about each line
 * @param responsibilities the probability that each row is good and from each line, {@code [line][row]}
 * @param logLikelihood of all the rows
 */
record Membership(List<Residuals> residuals, double[][] responsibilities, double logLikelihood) {
    /** With every row taken as good. */
    static Membership of(Mixture mixture, Filled x, double[] y) {
        return of(mixture, x, y, 0, new double[y.length]);
    }

    /** With that share of bad rows, whose responses have those log-densities. */
    static Membership of(Mixture mixture, Filled x, double[] y, double badShare, double[] background) {
        int count = mixture.size();
        List<Residuals> residuals =
                mixture.lines().stream().map(line -> new Residuals(x, y, line)).toList();
        double[] logWeights = Arrays.stream(mixture.weights())
                .map(weight -> Math.log(weight * (1 - badShare)))
                .toArray();
        double logBad = Math.log(badShare);
        double[][] responsibilities = new double[count][y.length];
        double[] logs = new double[badShare > 0 ? count + 1 : count];
        double logLikelihood = 0;
        for (int i = 0; i < y.length; i++) {
            logs[logs.length - 1] = logBad + background[i];
            for (int k = 0; k < count; k++) {
                logs[k] = logWeights[k] + residuals.get(k).logDensity(i);
            }
            logLikelihood += Vectors.softmax(logs);
            for (int k = 0; k < count; k++) {
                responsibilities[k][i] = logs[k];
            }
        }
        return new Membership(residuals, responsibilities, logLikelihood);
    }

    /** The expected number of each line's rows. */
    double[] sizes() {
        return Arrays.stream(responsibilities).mapToDouble(Vectors::sum).toArray();
    }

    /** Each row's probability of being good. */
    double[] trust() {
        double[] trust = new double[responsibilities[0].length];
        for (double[] line : responsibilities) {
            Vectors.addScaled(trust, 1, line);
        }
        return trust;
    }

    /** One row's responsibilities. */
    double[] ofRow(int row) {
        double[] probabilities = new double[responsibilities.length];
        Arrays.setAll(probabilities, k -> responsibilities[k][row]);
        return probabilities;
    }

    /** Each row's weight in one line's least squares: a row counts less by the blur of its holes. */
    double[] weights(int line) {
        double[] weights = responsibilities[line].clone();
        Residuals about = residuals.get(line);
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= about.clarity(i);
        }
        return weights;
    }

    /** How each row fits: it is as far out as it is from its nearest line. */
    List<LikelihoodModel.RowFit> rowFits() {
        return IntStream.range(0, responsibilities[0].length)
                .mapToObj(i -> {
                    double nearest = Double.POSITIVE_INFINITY;
                    for (Residuals about : residuals) {
                        nearest = Math.min(nearest, about.squared(i));
                    }
                    return new LikelihoodModel.RowFit(ofRow(i), Tails.logChiSquared(nearest, 1));
                })
                .toList();
    }
}
