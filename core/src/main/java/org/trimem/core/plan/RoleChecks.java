package org.trimem.core.plan;

import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.pipeline.Start;

/** Refuses a role of a column that the model or the other options have no use for. */
final class RoleChecks {
    private final Dataset data;
    private final GradientModel model;
    private final Settings settings;

    RoleChecks(Dataset data, GradientModel model, Settings settings) {
        this.data = data;
        this.model = model;
        this.settings = settings;
    }

    /** What can be told before the family is known. */
    void check() {
        boolean refitted = model instanceof RefittingModel;
        boolean symmetric = model.traits().contains(Trait.SYMMETRIC);
        boolean lines = model instanceof RegressionModel && !refitted;
        boolean clusters = model instanceof MixtureModel && !refitted;
        boolean mixture = model.traits().contains(Trait.MIXTURE) && !symmetric;
        String regression = "the default fit of model mor or missing";
        if (data.offset().isPresent() && (settings.plain() || !(lines || FamilyChoice.isOpenTo(model)))) {
            throw new InputException((settings.plain() ? "A plain fit" : "Model \"" + model.name() + "\"")
                    + " takes no offset. Drop `offset`, or use " + regression + ".");
        }
        if (!data.adjusted().isEmpty() && (settings.plain() || !(model instanceof MixtureModel) || symmetric)) {
            throw new InputException("`adjust` is for the default fit of clusters, such as model gmm's. Drop it"
                    + (data.response().isPresent() ? ": a regression takes such columns as it takes any other." : "."));
        }
        require(data.trials().isPresent(), "trials", lines && FamilyChoice.isOpenTo(model), regression);
        require(data.event().isPresent(), "event", lines && FamilyChoice.isOpenTo(model), regression);
        require(
                data.subject().isPresent(),
                "subject",
                lines || clusters,
                "the default fit of model gmm, mor or missing");
        require(!data.kept().isEmpty(), "keep", lines || clusters, "the default fit of model gmm, mor or missing");
        require(
                !data.gating().isEmpty(),
                "gating",
                (lines || clusters) && mixture,
                "the default fit of model gmm or mor");
        require(!data.common().isEmpty(), "common", lines && mixture, "the default fit of model mor");
        refuse(data.trials().isPresent() && data.event().isPresent(), "`trials`", "`event`");
        refuse(settings.sigma().isPresent() && data.trials().isPresent(), "`sigma`", "`trials`");
        refuse(settings.sigma().isPresent() && data.event().isPresent(), "`sigma`", "`event`");
        refuse(
                !data.gating().isEmpty()
                        && settings.components()
                                .filter(range -> range.most() == 1)
                                .isPresent(),
                "`gating`",
                "`components` 1");
    }

    /** What a response of several classes cannot have. */
    void checkMultinomial() {
        String family = "`family` multinomial";
        refuse(settings.plain(), family, "`plain`");
        refuse(
                settings.components().filter(range -> range.least() > 1).isPresent(),
                family,
                "more than one of `components`");
        refuse(settings.start() != Start.Rule.AUTO, family, "`start`");
        refuse(data.offset().isPresent(), family, "`offset`");
        refuse(!data.gating().isEmpty(), family, "`gating`");
        refuse(!data.common().isEmpty(), family, "`common`");
    }

    private void require(boolean given, String option, boolean suited, String suitable) {
        if (given && (settings.plain() || !suited)) {
            throw new InputException("`" + option + "` does not go with "
                    + (suited ? "`plain`" : "`model` " + model.name()) + ". Drop it, or use " + suitable + ".");
        }
    }

    private static void refuse(boolean both, String one, String other) {
        if (both) {
            throw new InputException(one + " does not go with " + other + ". Drop one or the other.");
        }
    }
}
