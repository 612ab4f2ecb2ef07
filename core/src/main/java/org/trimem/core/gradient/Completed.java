package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.numerics.Tails;

/**
 * A model with no refit, completed by what its default fit found: an intercept, and a judgement of rows. Parameters that
 * hold neither, as those of a plain fit, pass through unchanged.
 */
public final class Completed implements FactoredModel, LikelihoodModel, PredictingModel {
    private final GradientModel model;
    private final Abilities own;

    private Completed(GradientModel model) {
        this.model = model;
        own = Abilities.of(model);
    }

    /** The model's own abilities, each aware of the intercept, and a judgement of rows if it has none. */
    public static Abilities abilities(GradientModel model) {
        Completed completed = new Completed(model);
        Abilities own = completed.own;
        return new Abilities(
                completed,
                own.factored().map(its -> completed),
                Optional.of(completed),
                own.predicting().map(its -> completed),
                own.starting(),
                own.errors());
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Set<Trait> traits() {
        return model.traits();
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        if (!Constant.isIn(at)) {
            return model.gradient(row, at);
        }
        double[] cells = row.cells();
        int d = cells.length;
        double[] longer =
                model.gradient(new Observation(Constant.appended(cells, 1), row.response()), Constant.shown(at, d));
        double[] gradient = new double[d * at.vectors().size()];
        for (int k = 0; k < at.vectors().size(); k++) {
            System.arraycopy(longer, k * (d + 1), gradient, k * d, d);
        }
        return gradient;
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        if (!Constant.isIn(parameters)) {
            return model.describe(parameters, units);
        }
        double[] intercepts = parameters.dense(Constant.NAME);
        Arrays.setAll(intercepts, k -> intercepts[k] + parameters.dense(Parameters.INTERCEPT, k, 0));
        List<Component> described = model.describe(parameters.withDense(Parameters.INTERCEPT, intercepts), units);
        return IntStream.range(0, described.size())
                .mapToObj(k -> {
                    Component component = described.get(k);
                    Map<String, Double> scalars = new HashMap<>(component.scalars());
                    if (k < intercepts.length) {
                        scalars.putIfAbsent(Parameters.INTERCEPT, units.intercept(intercepts[k], parameters.vector(k)));
                    }
                    return new Component(component.weight(), scalars, component.vectors());
                })
                .toList();
    }

    @Override
    public List<Factors> factors(Design design, Parameters at) {
        return own.factored().orElseThrow().factors(Constant.shown(design, at), Constant.shown(at, design.columns()));
    }

    @Override
    public double[][] predict(Design design, Parameters at) {
        return own.predicting().orElseThrow().predict(Constant.shown(design, at), Constant.shown(at, design.columns()));
    }

    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        if (own.likelihood().isPresent()) {
            return own.likelihood().get().assess(Constant.shown(design, at), Constant.shown(at, design.columns()));
        }
        double[] shares = own.has(Trait.SYMMETRIC)
                ? new double[] {0.5, 0.5}
                : model.describe(at, design.units()).stream()
                        .mapToDouble(Component::weight)
                        .toArray();
        double[] distances = Scale.of(at)
                .map(scale -> Deviances.of(new Equation(model, design, at.support(), at), at, scale.step())
                        .distances(scale.dispersion()))
                .orElseGet(() -> new double[design.rows()]);
        return Arrays.stream(distances)
                .mapToObj(distance -> new RowFit(shares, Tails.logChiSquared(distance, 1)))
                .toList();
    }

    /** NaN if the model has none. */
    @Override
    public double logLikelihood(Design design, Parameters at) {
        return own.likelihood()
                .map(its -> its.logLikelihood(Constant.shown(design, at), Constant.shown(at, design.columns())))
                .orElse(Double.NaN);
    }
}
