package org.trimem.core.plan;

import java.util.HashMap;
import java.util.Map;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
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

/** A fit whose plugins are found and configured, and which lacks only its table: the seam for any store of columns. */
public final class Plan {
    private final GradientModel model;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;
    private final Map<String, String> pluginSettings;
    private final Settings settings;

    private Plan(Parts parts, Settings settings) {
        Catalog catalog = parts.catalog().get();
        model = parts.find(Role.MODEL, catalog).orElseThrow();
        aggregator = parts.find(Role.AGGREGATOR, catalog).orElseThrow();
        policy = parts.find(Role.THRESHOLD, catalog).orElseThrow();
        pluginSettings = parts.settings();
        this.settings = settings;
        settings.check(model, Wiring.hasCriterion(model));
    }

    /**
     * The plan of that fit.
     *
     * @throws InputException if a name is unknown, or the options do not go together
     */
    public static Plan of(Description fit) {
        return new Plan(fit.parts, fit.settings);
    }

    /** The model. */
    public GradientModel model() {
        return model;
    }

    /** The aggregator, as the scans' functions will hold it. */
    public Aggregator aggregator() {
        return aggregator;
    }

    /** The plugins' options, keyed {@code role.key}. */
    public Map<String, String> pluginSettings() {
        return pluginSettings;
    }

    /** Everything else that was chosen. */
    public Settings settings() {
        return settings;
    }

    /** The stages, wired for these plugins. */
    public Pipeline wire() {
        return new Wiring(model, aggregator, policy, settings).pipeline();
    }

    /** Fits a table that is in memory. */
    public FitResult fit(Dataset data) {
        long began = System.nanoTime();
        Notes notes = new Notes();
        data.source().notes().forEach(notes::add);
        Map<String, String> roles = new HashMap<>();
        Map.of("groups", data.groups(), "id", data.id(), "weights", data.weights(), "offset", data.offset())
                .forEach((role, column) -> column.ifPresent(present -> roles.put(role, present.name())));
        try (Encoded table = Encoding.of(data, settings.threads(), notes)) {
            return fit(table, notes, data.source(), roles, began);
        }
    }

    /**
     * Fits a table wherever it is kept, and leaves it open.
     *
     * @param notes what has been guessed so far
     * @param roles the names of the columns that have a role, by the role's command-line name
     * @param began the {@link System#nanoTime} from which the fit's time counts
     */
    public FitResult fit(Encoded table, Notes notes, Source source, Map<String, String> roles, long began) {
        return Blame.among(model, aggregator, policy)
                .during(() -> wire().fit(table, notes, null, () -> provenance(source, roles, began)));
    }

    private Provenance provenance(Source source, Map<String, String> roles, long began) {
        Map<String, String> options = new HashMap<>(settings.describe());
        options.putAll(pluginSettings);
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
