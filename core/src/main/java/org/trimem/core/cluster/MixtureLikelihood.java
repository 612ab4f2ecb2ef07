package org.trimem.core.cluster;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.em.Prior;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * What judges the rows of a mixture of densities: its likelihood, with any {@link CompactOutliers} or {@link Dependence}, and the
 * rarity of a row's cluster.
 *
 * @param model the model
 */
public record MixtureLikelihood(MixtureModel model) implements LikelihoodModel {

    @Override
    public double[] gradient(Observation row, Parameters at) {
        return model.gradient(row, at);
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        List<RowFit> fits = allocated(DensityLikelihood.of(model).assess(design, at), design, at);
        double[] logOutside = CompactOutliers.in(at)
                .map(group -> group.logOutside(model, design))
                .orElseGet(() -> new double[design.rows()]);
        double[] logRelated =
                Dependence.in(at).map(known -> known.logTails(design)).orElseGet(() -> new double[design.rows()]);
        double[] shares = at.denseNames().contains(Parameters.REVISION)
                ? Prior.sharesIn(at, at.vectors().size())
                : new double[0];
        return IntStream.range(0, fits.size())
                .mapToObj(i -> new RowFit(
                        fits.get(i).probabilities(),
                        Math.min(Math.min(logOutside[i], logRelated[i]), withRarity(fits.get(i), shares))))
                .toList();
    }

    /** A model knows neither subjects nor gating. */
    private List<RowFit> allocated(List<RowFit> own, Design design, Parameters at) {
        Allocation allocation = Allocation.of(design);
        if (allocation.isPlain() || at.vectors().size() == 1) {
            return own;
        }
        Components clusters = model.mixture(design.byRow(at.support()), at);
        Posteriors posteriors = allocation.posteriors(clusters, at);
        double[] distances = allocation.distances(clusters, at);
        return IntStream.range(0, own.size())
                .mapToObj(i -> new RowFit(
                        posteriors.ofRow(i), Math.min(own.get(i).logTail(), Tails.logChiSquared(distances[i], 1))))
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

    @Override
    public double logLikelihood(Design design, Parameters at) {
        double plain = DensityLikelihood.of(model).logLikelihood(design, at);
        Allocation allocation = Allocation.of(design);
        if (allocation.isPlain() || at.vectors().size() == 1) {
            return plain;
        }
        Components clusters = model.mixture(design.byRow(at.support()), at);
        return plain
                + allocation.logLikelihood(clusters, at)
                - Vectors.dot(
                        design.weights(),
                        Posteriors.of(clusters::logDensities, Prior.sharesIn(at, clusters.size()))
                                .logDensities());
    }
}
