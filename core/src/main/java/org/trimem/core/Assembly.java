package org.trimem.core;

import java.util.HashMap;
import java.util.Map;
import org.trimem.api.Dataset;
import org.trimem.api.Provenance;
import org.trimem.api.Source;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.plugin.Blame;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;
import org.trimem.core.stage.Pipeline;
import org.trimem.core.stage.Settings;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Notes;
import org.trimem.core.wiring.Wiring;

/** The plugins and the settings of one fit. */
final class Assembly {
    private final long began = System.nanoTime();
    private final Choices choices;
    private final GradientModel model;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;
    private final Settings settings;

    Assembly(Choices choices) {
        this.choices = choices;
        Catalog catalog = choices.plugins.get().catalog();
        model = Role.MODEL.configure(choices.model.apply(catalog), choices.pluginSettings);
        aggregator = Role.AGGREGATOR.configure(choices.aggregator.apply(catalog), choices.pluginSettings);
        policy = Role.THRESHOLD.configure(choices.threshold.apply(catalog), choices.pluginSettings);
        settings = choices.settings();
        settings.check(model);
    }

    Pipeline wire() {
        return new Wiring(model, aggregator, policy, settings).pipeline();
    }

    FittedModel fit(Dataset data) {
        Notes notes = new Notes();
        data.source().notes().forEach(notes::add);
        Encoded table = Encoding.of(data, choices.threads, notes);
        try (table) {
            return Blame.among(model, aggregator, policy)
                    .during(() ->
                            new FittedModel(wire().fit(table, notes, () -> provenance(data)), model, choices.threads));
        }
    }

    private Provenance provenance(Dataset data) {
        Map<String, String> options = new HashMap<>(settings.describe());
        options.putAll(choices.pluginSettings);
        options.put(Role.AGGREGATOR.name(), aggregator.name());
        options.put(Role.THRESHOLD.name(), policy.name());
        data.groups().ifPresent(groups -> options.put("groups", groups.name()));
        data.id().ifPresent(id -> options.put("id", id.name()));
        Source source = data.source();
        return new Provenance(
                Version.NUMBER,
                options,
                settings.seed(),
                source.sha256(),
                source.readSeconds(),
                (System.nanoTime() - began) / 1e9);
    }
}
