package org.trimem.core.em;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.core.engine.Schedule;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** One E-step: shares each row out among the components and the bad rows. */
final class Weighing {
    /** A term this far under the largest, as a logarithm, is lost in rounding, so its exponential is spared. */
    private static final double NEGLIGIBLE = -40;

    private final double[][] logDensities;
    private final double[][] distances;
    private final double[] logShares;
    private final double[] rowWeights;
    private final BadRows bad;
    private final double[][] weights;
    private final double[] logLikelihoods;
    private final double[] distrust;
    private final double[] terms;

    Weighing(Components components, double[] shares, double[] rowWeights, BadRows bad) {
        int count = components.size();
        logDensities =
                IntStream.range(0, count).mapToObj(components::logDensities).toArray(double[][]::new);
        distances = IntStream.range(0, bad.share() > 0 ? count : 0)
                .mapToObj(components::distances)
                .toArray(double[][]::new);
        logShares = Arrays.stream(shares)
                .map(share -> Math.log(share * (1 - bad.share())))
                .toArray();
        this.rowWeights = rowWeights;
        this.bad = bad;
        weights = new double[count][rowWeights.length];
        logLikelihoods = new double[rowWeights.length];
        distrust = new double[rowWeights.length];
        terms = new double[count];
    }

    <C extends Components> Expectation<C> of(C components, double[] shares, double trim) {
        for (int i = 0; i < rowWeights.length; i++) {
            if (bad.share() > 0) {
                judge(i);
            } else {
                trust(i);
            }
        }
        limitDistrust(Schedule.tolerated(trim, rowWeights.length));
        double pulls = 0;
        for (int i = 0; i < rowWeights.length; i++) {
            pulls += distrust[i] > 0 ? rowWeights[i] * distrust[i] * bad.pull(nearest(i)) : 0;
        }
        BadRows next = BadRows.estimate(Vectors.dot(rowWeights, distrust), pulls, Vectors.sum(rowWeights), trim);
        return new Expectation<>(components, shares, weights, next, Vectors.dot(rowWeights, logLikelihoods), false);
    }

    /** A bad row's density is a good row's with the normal fall in its distance replaced by the Cauchy's. */
    private void judge(int row) {
        double top = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = logShares[k] + logDensities[k][row] + distances[k][row] / 2;
            top = Math.max(top, terms[k]);
        }
        double against = 0;
        double total = 0;
        for (int k = 0; k < terms.length; k++) {
            double peak = terms[k] - top;
            against += exp(peak) * bad.level(distances[k][row]);
            terms[k] = exp(peak - distances[k][row] / 2);
            total += terms[k];
        }
        total += against;
        for (int k = 0; k < terms.length; k++) {
            weights[k][row] = rowWeights[row] * terms[k] / total;
        }
        distrust[row] = against / total;
        logLikelihoods[row] = top + Math.log(total);
    }

    private static double exp(double logarithm) {
        return logarithm == 0 ? 1 : logarithm < NEGLIGIBLE ? 0 : Math.exp(logarithm);
    }

    private void trust(int row) {
        for (int k = 0; k < terms.length; k++) {
            terms[k] = logShares[k] + logDensities[k][row];
        }
        logLikelihoods[row] = Vectors.softmax(terms);
        for (int k = 0; k < terms.length; k++) {
            weights[k][row] = rowWeights[row] * terms[k];
        }
        distrust[row] = 0;
    }

    /** Only the furthest rows may be distrusted, or a tight component on a minority could win. */
    private void limitDistrust(int most) {
        if (distrust.length - Kernels.get().countBelow(distrust, 0.5) > most) {
            double[] nearest = IntStream.range(0, distrust.length)
                    .mapToDouble(this::nearest)
                    .toArray();
            double limit = new OrderStatistics(nearest).exceededByAtMost(most);
            IntStream.range(0, nearest.length).filter(i -> nearest[i] <= limit).forEach(this::trust);
        }
    }

    private double nearest(int row) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double[] component : distances) {
            nearest = Math.min(nearest, component[row]);
        }
        return nearest;
    }
}
