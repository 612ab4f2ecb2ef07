package org.trimem.core.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.Screener;
import org.trimem.core.engine.Engine;
import org.trimem.core.stage.Alternation;
import org.trimem.core.stage.Ascent;
import org.trimem.core.stage.Pipeline;
import org.trimem.core.stage.Search;
import org.trimem.core.stage.Selection;
import org.trimem.core.stage.Settings;

/** The bindings of one fit. */
public final class Wiring extends AbstractModule {
    private final GradientModel model;
    private final Family family;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;

    private final Settings settings;

    /** Binds these parts. */
    public Wiring(
            GradientModel model, Family family, Aggregator aggregator, ThresholdPolicy policy, Settings settings) {
        this.model = model;
        this.family = family;
        this.aggregator = aggregator;
        this.policy = policy;

        this.settings = settings;
    }

    /** The pipeline that the parts make. */
    public Pipeline pipeline() {
        return Guice.createInjector(this).getInstance(Pipeline.class);
    }

    @Override
    protected void configure() {
        // Providers, since Guice would inject the members of a bound instance, and a plugin's are closed to it.
        bind(GradientModel.class).toProvider(() -> model);
        bind(Family.class).toProvider(() -> family);
        bind(Aggregator.class).toProvider(() -> aggregator);
        bind(ThresholdPolicy.class).toProvider(() -> policy);

        bind(Settings.class).toProvider(() -> settings);
    }

    @Provides
    @Singleton
    static Abilities abilities(GradientModel model, Family family, Settings settings) {
        return Resolution.abilities(model, family, settings.plain());
    }

    @Provides
    static Engine engine(Abilities abilities, Aggregator aggregator, ThresholdPolicy policy) {
        return new Engine(abilities, aggregator, policy);
    }

    @Provides
    static Screener screener(Aggregator aggregator, ThresholdPolicy policy) {
        return new Screener(aggregator, policy);
    }

    @Provides
    @Singleton
    static Estimator estimator(
            GradientModel model, Family family, Abilities abilities, Engine engine, Screener screener) {
        return Resolution.estimator(model, family, abilities, engine, screener);
    }

    @Provides
    static Search search(Abilities abilities, Estimator estimator, Engine engine, Settings settings) {
        return settings.plain() ? new Ascent(abilities.model(), engine) : new Alternation(abilities, estimator, engine);
    }

    @Provides
    static Pipeline stages(Abilities abilities, Estimator estimator, Search search, Settings settings) {
        return new Pipeline(abilities, estimator, new Selection(abilities, estimator, search), settings);
    }
}
