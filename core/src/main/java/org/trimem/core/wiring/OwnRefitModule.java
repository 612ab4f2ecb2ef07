package org.trimem.core.wiring;

import com.google.inject.Provides;
import org.trimem.api.spi.RefittingModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.gradient.GradientEstimator;
import org.trimem.core.gradient.Refitter;

/** A model that brings its own refit. */
final class OwnRefitModule extends ModelModule {
    private final RefittingModel model;

    OwnRefitModule(RefittingModel model) {
        this.model = model;
    }

    @Override
    public Abilities abilities() {
        return Abilities.of(model);
    }

    @Provides
    Estimator estimator(Abilities abilities, Nominator engine) {
        return new GradientEstimator(abilities, Refitter.of(model), engine);
    }
}
