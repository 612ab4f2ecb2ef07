package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.Variable;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.IndependentMixture;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.ability.Abilities;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.em.Prior;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Rounding;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * The likelihood of a mixture that gives only its densities. It is that of the selected columns alone.
 *
 * @param model the mixture
 */
public record DensityLikelihood(MixtureModel model) implements LikelihoodModel {
    /** A column of whole numbers that span more than this is as good as continuous. */
    private static final int MOST_VALUES = 1000;

    /** The model's own likelihood, or else this one. */
    public static LikelihoodModel of(MixtureModel model) {
        return Abilities.of(model).likelihood().orElseGet(() -> new DensityLikelihood(model));
    }

    /** Each row's probability of each cluster, were it good. */
    static Posteriors posteriors(MixtureModel model, Design design, Parameters at) {
        return Allocation.of(design).posteriors(model.mixture(design.byRow(at.support()), at), at);
    }

    private static Posteriors posteriors(Components clusters, Parameters at) {
        return Posteriors.of(clusters::logDensities, Prior.sharesIn(at, clusters.size()));
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        return model.gradient(row, at);
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        Components clusters = model.mixture(design.byRow(at.support()), at);
        Posteriors posteriors = posteriors(clusters, at);
        double[] nearest = clusters.nearestDistances();
        return IntStream.range(0, nearest.length)
                .mapToObj(i -> new RowFit(posteriors.ofRow(i), Tails.logChiSquared(nearest[i], 1)))
                .toList();
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {

        int[] columns = at.support();
        double[][] rows = design.byRow(columns);
        double[] terms = posteriors(model.mixture(rows, at), at).logDensities();
        for (int p = 0; p < columns.length; p++) {
            Variable variable = design.units().column(columns[p]);
            double[] cells = Matrices.across(rows, p);
            double logScale =
                    model instanceof IndependentMixture || isDiscrete(at, p, variable, Vectors.withoutNaN(cells))
                            ? 0
                            : Math.log(variable.scale());
            Arrays.setAll(terms, i -> terms[i] - (Double.isNaN(cells[i]) ? 0 : logScale));
        }
        return Vectors.dot(design.weights(), terms);
    }

    /**
     * Whether the model gives probabilities in a column, which a change of units leaves as they are. They add up to 1 over its
     * whole numbers, where a density in standard units adds up to the column's scale.
     */
    private boolean isDiscrete(Parameters at, int place, Variable variable, double[] seen) {
        DoubleSummaryStatistics range =
                Arrays.stream(seen).map(variable::toTable).summaryStatistics();
        boolean whole = Arrays.stream(seen).map(variable::toTable).allMatch(Rounding::isWhole);
        if (!whole || seen.length == 0 || range.getMax() - range.getMin() > MOST_VALUES) {
            return false;
        }
        double[][] probes = IntStream.rangeClosed(0, (int) Math.rint(range.getMax() - range.getMin()))
                .mapToObj(step -> {
                    double[] row = Vectors.filled(at.support().length, Double.NaN);
                    row[place] = variable.toStandard(Math.rint(range.getMin()) + step);
                    return row;
                })
                .toArray(double[][]::new);
        double mass = Arrays.stream(posteriors(model.mixture(probes, at), at).logDensities())
                .map(Math::exp)
                .sum();
        return Math.abs(Math.log(mass)) < Math.abs(Math.log(mass / variable.scale()));
    }
}
