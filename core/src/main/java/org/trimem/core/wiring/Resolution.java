package org.trimem.core.wiring;

import java.util.Optional;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cluster.ClusterEstimator;
import org.trimem.core.cluster.MixtureLikelihood;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.OwnEstimator;
import org.trimem.core.em.Screener;
import org.trimem.core.engine.Engine;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.gradient.Completed;
import org.trimem.core.gradient.GradientEstimator;
import org.trimem.core.regression.Form;
import org.trimem.core.regression.Regression;
import org.trimem.core.regression.RegressionEstimator;

/** The one place that asks what kind of model it has, and so what the core must lend it. */
public final class Resolution {
    private Resolution() {}

    /** Whether the model's default fits have a criterion, by which numbers of components can be compared. */
    public static boolean hasCriterion(GradientModel model) {
        return model instanceof RefittingModel || model instanceof RegressionModel || model instanceof MixtureModel;
    }

    /**
     * The model's abilities, its own and those that it is lent.
     *
     * @param family the response's family, if the model takes one
     * @param plain whether the fit is plain, and so steps by the model's own gradient where that knows the family
     */
    public static Abilities abilities(GradientModel model, Family family, boolean plain) {
        if (model instanceof RefittingModel) {
            return Abilities.of(model);
        }
        if (model instanceof MixtureModel mixture) {
            Abilities own = Abilities.of(model);
            return new Abilities(
                    model,
                    own.factored(),
                    Optional.of(new MixtureLikelihood(mixture, own.likelihood())),
                    own.predicting(),
                    Optional.empty(),
                    Optional.empty());
        }
        if (model instanceof RegressionModel declared) {
            Abilities lent = Abilities.of(new Regression(declared, family));
            Abilities stepping =
                    !FamilyChoice.isOpenTo(model) || (plain && family instanceof Gaussian) ? Abilities.of(model) : lent;
            return new Abilities(
                    stepping.model(),
                    stepping.factored(),
                    lent.likelihood(),
                    lent.predicting(),
                    Optional.empty(),
                    Optional.empty());
        }
        return Completed.abilities(model);
    }

    static Estimator estimator(
            GradientModel model, Family family, Abilities abilities, Engine engine, Screener screener) {
        if (model instanceof RefittingModel refitting) {
            return new OwnEstimator(refitting);
        }
        if (model instanceof RegressionModel declared) {
            return new RegressionEstimator(Form.of(declared, family), screener);
        }
        if (model instanceof MixtureModel mixture) {
            return new ClusterEstimator(mixture, screener);
        }
        return new GradientEstimator(model, abilities, engine, screener);
    }
}
