package org.trimem.core.wiring;

import com.google.inject.Provides;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.gradient.Completed;
import org.trimem.core.gradient.EquationRefitter;
import org.trimem.core.gradient.GradientEstimator;

/** A model that is only a gradient. */
final class GradientModule extends ModelModule {
    private final GradientModel model;

    GradientModule(GradientModel model) {
        this.model = model;
    }

    @Override
    public Abilities abilities() {
        return Completed.abilities(model);
    }

    @Override
    public boolean hasCriterion() {
        return false;
    }

    @Provides
    Estimator estimator(Abilities abilities, Engine engine, Nominator nominator) {
        return new GradientEstimator(abilities, new EquationRefitter(model, abilities, engine), nominator);
    }
}
