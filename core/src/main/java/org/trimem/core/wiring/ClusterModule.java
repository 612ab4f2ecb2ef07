package org.trimem.core.wiring;

import com.google.inject.Provides;
import java.util.Optional;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.category.WithCategories;
import org.trimem.core.cluster.ClusterEstimator;
import org.trimem.core.cluster.DensityLikelihood;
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
        return abilities(blocks(Repertoire.WHOLE));
    }

    /** A plain fit steps by the model's own gradient, and has no categories. */
    @Override
    Abilities plainAbilities() {
        return abilities(model);
    }

    private Abilities abilities(MixtureModel whole) {
        Abilities own = Abilities.of(model);
        return new Abilities(
                whole,
                own.factored(),
                Optional.of(new MixtureLikelihood(whole)),
                own.predicting(),
                Optional.empty(),
                Optional.empty());
    }

    private MixtureModel blocks(Repertoire repertoire) {
        return model.traits().contains(Trait.CATEGORIES)
                ? new WithCategories(model, DensityLikelihood.of(model), repertoire)
                : model;
    }

    @Provides
    Estimator estimator(Abilities abilities, Nominator engine, Repertoire repertoire) {
        return new ClusterEstimator(
                abilities.model() instanceof WithCategories ? blocks(repertoire) : model, engine, repertoire);
    }
}
