package org.trimem.core.ability;

import java.util.Optional;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.StandardErrorModel;
import org.trimem.api.spi.StartingModel;
import org.trimem.api.spi.Trait;

/**
 * A model with each ability that it has, or that the core lends it. The stages ask this, and never the model's type.
 *
 * @param model what gives gradients, traits and descriptions
 * @param factored its fast path
 * @param likelihood what judges rows
 * @param predicting what predicts the response
 * @param starting its own starts
 * @param errors its own standard errors
 */
public record Abilities(
        GradientModel model,
        Optional<FactoredModel> factored,
        Optional<LikelihoodModel> likelihood,
        Optional<PredictingModel> predicting,
        Optional<StartingModel> starting,
        Optional<StandardErrorModel> errors) {

    /** The abilities that the model implements. */
    public static Abilities of(GradientModel model) {
        return new Abilities(
                model,
                as(model, FactoredModel.class),
                as(model, LikelihoodModel.class),
                as(model, PredictingModel.class),
                as(model, StartingModel.class),
                as(model, StandardErrorModel.class));
    }

    private static <T> Optional<T> as(GradientModel model, Class<T> ability) {
        return Optional.of(model).filter(ability::isInstance).map(ability::cast);
    }

    /** Whether the model has that trait. */
    public boolean has(Trait trait) {
        return model.traits().contains(trait);
    }
}
