package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Observation;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * What judges the rows of a mixture of densities: the model's own likelihood if it has one, or else one from its
 * densities. To either it adds the strays, and the rarity of a row's cluster.
 *
 * @param model the model
 * @param own its own likelihood
 */
public record MixtureLikelihood(MixtureModel model, Optional<LikelihoodModel> own) implements LikelihoodModel {
    /** The shares of that many clusters: equal, unless the parameters hold them. */
    static double[] shares(Parameters at, int count) {
        double[] shares = at.dense(Parameters.WEIGHT);
        return shares.length == count ? shares : Vectors.filled(count, 1.0 / count);
    }

    /** The logarithm of each cluster's share times its density, {@code [row][cluster]}. */
    static double[][] jointLogs(Components clusters, Parameters at) {
        double[] shares = shares(at, clusters.size());
        double[][] logs = new double[shares.length][];
        Arrays.setAll(
                logs,
                k -> Arrays.stream(clusters.logDensities(k))
                        .map(log -> log + Math.log(shares[k]))
                        .toArray());
        return Matrices.transpose(logs, logs[0].length);
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        return model.gradient(row, at);
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        List<RowFit> fits =
                own.map(likelihood -> likelihood.assess(design, at)).orElseGet(() -> fromDensities(design, at));
        double[] logGood = Strays.logGood(model, design, at);
        double[] shares = at.denseNames().contains(Parameters.REVISION)
                ? shares(at, at.vectors().size())
                : new double[0];
        return IntStream.range(0, fits.size())
                .mapToObj(i ->
                        new RowFit(fits.get(i).probabilities(), Math.min(logGood[i], withRarity(fits.get(i), shares))))
                .toList();
    }

    /** The chance that a good row has as low a product of its cluster's share and its tail within that cluster. */
    private static double withRarity(RowFit fit, double[] shares) {
        if (shares.length < 2) {
            return fit.logTail();
        }
        double share = Vectors.dot(shares, fit.probabilities());
        double tail = Math.exp(fit.logTail());
        double factor = 0;
        for (double other : shares) {
            factor += share * tail <= other ? share : other / tail;
        }
        return Math.min(0, fit.logTail() + Math.log(factor));
    }

    private List<RowFit> fromDensities(Design design, Parameters at) {
        Components clusters = model.mixture(design.byRow(at.support()), at);
        double[][] logs = jointLogs(clusters, at);
        double[][] distances = IntStream.range(0, clusters.size())
                .mapToObj(clusters::distances)
                .toArray(double[][]::new);
        return IntStream.range(0, logs.length)
                .mapToObj(i -> {
                    Vectors.softmax(logs[i]);
                    double nearest = Arrays.stream(distances)
                            .mapToDouble(cluster -> cluster[i])
                            .min()
                            .orElseThrow();
                    return new RowFit(logs[i], Tails.logChiSquared(nearest, 1));
                })
                .toList();
    }

    /** Without a likelihood of the model's own, it is that of the selected columns alone. */
    @Override
    public double logLikelihood(Design design, Parameters at) {
        if (own.isPresent()) {
            return own.get().logLikelihood(design, at);
        }
        int[] columns = at.support();
        double[][] rows = design.byRow(columns);
        double[][] logs = jointLogs(model.mixture(rows, at), at);
        double[] logScales = Arrays.stream(columns)
                .mapToDouble(j -> Math.log(design.units().column(j).scale()))
                .toArray();
        double[] terms = IntStream.range(0, rows.length)
                .mapToDouble(i -> Vectors.softmax(logs[i])
                        - IntStream.range(0, columns.length)
                                .mapToDouble(p -> Double.isNaN(rows[i][p]) ? 0 : logScales[p])
                                .sum())
                .toArray();
        return Vectors.dot(design.weights(), terms);
    }
}
