package org.trimem.core.em;

import java.util.Arrays;
import org.trimem.api.spi.Components;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/** The E-step of rows that each have a component of their own. */
final class RowAllotment implements Allotment {
    private final Components components;
    private final Posteriors good;
    private final double[] rowWeights;

    RowAllotment(Components components, Prior prior, double[] rowWeights) {
        this.components = components;
        this.rowWeights = rowWeights;
        good = Posteriors.of(components.size(), components::logDensities, prior);
    }

    @Override
    public Outliers outliers(double trim, Contamination last) {
        return Outliers.about(good.logDensities(), components.nearestDistances(), rowWeights, trim, last);
    }

    @Override
    public Shares share(Outliers outliers) {
        double[] terms = good.logDensities().clone();
        double[] trust = Vectors.times(rowWeights, outliers.mixInto(terms));
        double[][] weights = Arrays.stream(good.probabilities())
                .map(probabilities -> Vectors.times(probabilities, trust))
                .toArray(double[][]::new);
        return new Shares(weights, weights, terms);
    }

    @Override
    public double[] terms(Outliers outliers) {
        double[] terms = good.logDensities().clone();
        outliers.mixInto(terms);
        return terms;
    }
}
