package org.trimem.core.wiring;

import com.google.inject.Provides;
import java.util.Optional;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.regression.Form;
import org.trimem.core.regression.Regression;
import org.trimem.core.regression.RegressionEstimator;
import org.trimem.core.select.Repertoire;

/** A regression, or a mixture of them, under a family. */
final class RegressionModule extends ModelModule {
    private final RegressionModel model;
    private final Family family;

    RegressionModule(RegressionModel model, Family family) {
        this.model = model;
        this.family = family;
    }

    @Override
    public Abilities abilities() {
        return steppingBy(FamilyChoice.isOpenTo(model) ? new Regression(model, family) : model);
    }

    /** A plain fit steps by the model's own gradient, which is a Gaussian's. */
    @Override
    Abilities plainAbilities() {
        return family instanceof Gaussian ? steppingBy(model) : abilities();
    }

    private Abilities steppingBy(GradientModel gradient) {
        Regression lent = new Regression(model, family);
        return new Abilities(
                gradient,
                Abilities.of(gradient).factored(),
                Optional.of(lent),
                Optional.of(lent),
                Optional.empty(),
                Optional.empty());
    }

    @Provides
    Estimator estimator(Nominator engine, Repertoire repertoire) {
        return new RegressionEstimator(Form.of(model, family), engine, repertoire);
    }
}
