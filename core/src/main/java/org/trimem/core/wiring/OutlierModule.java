package org.trimem.core.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.multinomial.Classification;
import org.trimem.core.pipeline.Blocks;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.pool.Term;
import org.trimem.core.prepare.Preparation;
import org.trimem.core.regression.Regression;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.core.transform.Transform;

/** Whether a fit allows for outliers. With a trim of 0 it is ordinary maximum likelihood, and has none of the safeguards against them. */
final class OutlierModule extends AbstractModule {
    private final Settings settings;
    private final Repertoire offered;
    private final boolean robust;

    OutlierModule(Settings settings, Repertoire offered) {
        this.settings = settings;
        this.offered = offered;
        robust = settings.trim() > 0;
    }

    @Provides
    Repertoire repertoire() {
        return choice -> offered.has(choice)
                && (choice instanceof Term.Kind
                        ? settings.terms().orElse(robust)
                        : robust || !(choice instanceof ForOutliers));
    }

    @Provides
    Blocks blocks() {
        return robust ? Blocks.USUAL : Blocks.NONE;
    }

    /** A noise level that the user fixes is in the table's units. */
    @Provides
    Transform transform(Abilities abilities) {
        boolean open = robust && settings.sigma().isEmpty() && abilities.has(Trait.TRANSFORMS);
        return settings.transform() == Transform.AUTO && !open ? Transform.NONE : settings.transform();
    }

    /** Unless asked, cells are left to a model that has not said it allows for missing ones. */
    @Provides
    Preparation preparation(Abilities abilities, Repertoire repertoire) {
        boolean hidesCells =
                !settings.plain() && settings.wildCells().orElse(robust && abilities.has(Trait.WILD_CELLS));
        // A far group needs an estimator that can judge it: as a cluster, or as leverage points.
        boolean judgesGroups = abilities.has(Trait.MIXTURE)
                ? settings.components().map(Settings.Range::most).orElse(2) > 1 || !abilities.has(Trait.NO_RESPONSE)
                : abilities.model() instanceof Regression || abilities.model() instanceof Classification;
        return new Preparation(
                abilities.model(),
                settings.trim(),
                hidesCells,
                choice -> repertoire.has(choice) && (judgesGroups || choice != Preparation.Screen.COHERENT_GROUPS));
    }
}
