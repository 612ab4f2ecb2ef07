package org.trimem.core.wiring;

import com.google.inject.AbstractModule;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.family.Multinomial;

/** The bindings of one kind of model: what the core lends it, and its estimator. */
public abstract class ModelModule extends AbstractModule {
    ModelModule() {}

    /** The module of that model, whose response has that family if it takes one. A model's own refit comes first. */
    public static ModelModule of(GradientModel model, Family family) {
        if (model instanceof RefittingModel refitting) {
            return new OwnRefitModule(refitting);
        }
        if (model instanceof RegressionModel regression) {
            return family instanceof Multinomial
                    ? new MultinomialModule(regression)
                    : new RegressionModule(regression, family);
        }
        return model instanceof MixtureModel mixture ? new ClusterModule(mixture) : new GradientModule(model);
    }

    /** The model's abilities, its own and those that it is lent. */
    public abstract Abilities abilities();

    /** Those of a plain fit. */
    Abilities plainAbilities() {
        return abilities();
    }

    /** Whether its fits have a criterion, by which numbers of components can be compared. */
    public boolean hasCriterion() {
        return true;
    }
}
