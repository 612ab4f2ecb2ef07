package org.trimem.core.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.ThresholdPolicy;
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
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;

    private final Settings settings;

    /** Binds these parts. */
    public Wiring(GradientModel model, Aggregator aggregator, ThresholdPolicy policy, Settings settings) {
        this.model = model;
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
        bind(Aggregator.class).toProvider(() -> aggregator);
        bind(ThresholdPolicy.class).toProvider(() -> policy);

        bind(Settings.class).toProvider(() -> settings);
    }

    @Provides
    static Engine engine(GradientModel model, Aggregator aggregator, ThresholdPolicy policy) {
        return new Engine(model, aggregator, policy);
    }

    @Provides
    static Search search(GradientModel model, Engine engine, Settings settings) {
        return !settings.plain() && model instanceof RefittingModel refitting
                ? new Alternation(refitting, engine)
                : new Ascent(model, engine);
    }

    @Provides
    static Pipeline stages(GradientModel model, Search search, Settings settings) {
        return new Pipeline(model, new Selection(model, search), settings);
    }
}
