package org.trimem.core.wiring;

import com.google.inject.Provides;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.multinomial.Classification;
import org.trimem.core.multinomial.MultinomialEstimator;
import org.trimem.core.select.Repertoire;

/** A regression whose response is one of several classes. */
final class MultinomialModule extends ModelModule {
    private final RegressionModel model;

    MultinomialModule(RegressionModel model) {
        this.model = model;
    }

    @Override
    public Abilities abilities() {
        return Abilities.of(new Classification(model));
    }

    @Provides
    Estimator estimator(Nominator engine, Repertoire repertoire) {
        return new MultinomialEstimator(engine, repertoire);
    }
}
