package org.trimem.core.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Engine;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.pipeline.Blocks;
import org.trimem.core.pipeline.DefaultFit;
import org.trimem.core.pipeline.Pipeline;
import org.trimem.core.pipeline.PlainFit;
import org.trimem.core.pipeline.Procedure;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.prepare.Preparation;
import org.trimem.core.transform.Transform;

/** The bindings of one fit: the model, the aggregator and the policy go into one engine, which every stage shares. */
public final class Wiring extends AbstractModule {
    private final ModelModule kind;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;
    private final Settings settings;

    /** Binds these parts. */
    public Wiring(ModelModule kind, Aggregator aggregator, ThresholdPolicy policy, Settings settings) {
        this.kind = kind;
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
        install(kind);
        install(new OutlierModule(settings, settings.repertoire()));
        // Providers, since Guice would inject the members of a bound instance, and a plugin's are closed to it.
        bind(Aggregator.class).toProvider(() -> aggregator);
        bind(ThresholdPolicy.class).toProvider(() -> policy);
        bind(Abilities.class)
                .toProvider(settings.plain() ? kind::plainAbilities : kind::abilities)
                .in(Singleton.class);
        bind(Nominator.class).to(Engine.class);
        bind(Procedure.class).to(settings.plain() ? PlainFit.class : DefaultFit.class);
    }

    @Provides
    @Singleton
    static Engine engine(Abilities abilities, Aggregator aggregator, ThresholdPolicy policy) {
        return new Engine(abilities, aggregator, policy);
    }

    @Provides
    static PlainFit plainFit(Abilities abilities, Engine engine, Estimator estimator, Preparation preparation) {
        return new PlainFit(abilities.model(), engine, estimator, preparation);
    }

    @Provides
    static DefaultFit defaultFit(
            Abilities abilities,
            Nominator engine,
            Estimator estimator,
            Preparation preparation,
            Transform transform,
            Blocks blocks) {
        return new DefaultFit(abilities.model(), engine, estimator, preparation, transform, blocks);
    }

    @Provides
    Pipeline stages(Abilities abilities, Provider<Procedure> procedures) {
        return new Pipeline(abilities, procedures.get(), procedures::get, settings);
    }
}
