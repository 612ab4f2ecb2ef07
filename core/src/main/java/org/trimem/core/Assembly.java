package org.trimem.core;

import java.util.HashMap;
import java.util.Map;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Provenance;
import org.trimem.api.Source;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.plan.Plan;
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
        long began = System.nanoTime();
        Notes notes = new Notes();
        data.source().notes().forEach(notes::add);
        Map<String, String> roles = new HashMap<>();
        data.groups().ifPresent(groups -> roles.put("groups", groups.name()));
        data.id().ifPresent(id -> roles.put("id", id.name()));
        try (Encoded table = Encoding.of(data, choices.threads, notes)) {
            return new FittedModel(fit(table, notes, data.source(), roles, began), model, choices.threads);
        }
    }

    Plan plan() {
        return new Plan(
                model,
                aggregator,
                Map.copyOf(choices.pluginSettings),
                settings,
                (table, notes, source, roles) -> fit(table, notes, source, roles, System.nanoTime()));
    }

    private FitResult fit(Encoded table, Notes notes, Source source, Map<String, String> roles, long began) {
        return Blame.among(model, aggregator, policy)
                .during(() -> wire().fit(table, notes, () -> provenance(source, roles, began)));
    }

    private Provenance provenance(Source source, Map<String, String> roles, long began) {
        Map<String, String> options = new HashMap<>(settings.describe());
        options.putAll(choices.pluginSettings);
        options.put(Role.AGGREGATOR.name(), aggregator.name());
        options.put(Role.THRESHOLD.name(), policy.name());
        options.putAll(roles);
        return new Provenance(
                Version.NUMBER,
                options,
                settings.seed(),
                source.sha256(),
                source.readSeconds(),
                (System.nanoTime() - began) / 1e9);
    }
}
