package org.trimem.core.wiring;

import com.google.inject.Provides;
import java.util.Optional;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cluster.ClusterEstimator;
import org.trimem.core.cluster.MixtureLikelihood;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.select.Repertoire;

/** A mixture of densities. */
final class ClusterModule extends ModelModule {
    private final MixtureModel model;

    ClusterModule(MixtureModel model) {
        this.model = model;
    }

    @Override
    public Abilities abilities() {
        Abilities own = Abilities.of(model);
        return new Abilities(
                model,
                own.factored(),
                Optional.of(new MixtureLikelihood(model, own.likelihood())),
                own.predicting(),
                Optional.empty(),
                Optional.empty());
    }

    @Provides
    Estimator estimator(Nominator engine, Repertoire repertoire) {
        return new ClusterEstimator(model, engine, repertoire);
    }
}
