package org.trimem.core.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.Provenance;
import org.trimem.api.Variable;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.api.spi.Trait;
import org.trimem.core.check.CheckedTable;
import org.trimem.core.check.Checks;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.Multinomial;
import org.trimem.core.pipeline.Pipeline;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.pipeline.Start;
import org.trimem.core.plugin.Blame;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Encoding;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Nuisances;
import org.trimem.core.table.Responses;
import org.trimem.core.table.RowNumbers;
import org.trimem.core.table.RowWeights;
import org.trimem.core.table.TableDesign;
import org.trimem.core.wiring.ModelModule;
import org.trimem.core.wiring.Wiring;

/** A fit whose plugins are found and configured, and which lacks only its table: the seam for any store of columns. */
public final class Plan {
    private final Parts parts;
    private final Catalog catalog;
    private final GradientModel model;
    private final Optional<Family> named;
    private final Aggregator aggregator;
    private final ThresholdPolicy policy;
    private final Map<String, String> pluginSettings;
    private final Settings settings;

    private Plan(Parts parts, Settings settings) {
        this.parts = parts;
        catalog = parts.catalog().get();
        model = parts.find(Role.MODEL, catalog).orElseThrow();
        named = parts.find(Role.FAMILY, catalog);
        aggregator = parts.find(Role.AGGREGATOR, catalog).orElseThrow();
        policy = parts.find(Role.THRESHOLD, catalog).orElseThrow();
        pluginSettings = parts.settings();
        this.settings = settings;
        boolean normal = named.map(Gaussian.class::isInstance).orElse(true);
        settings.check(
                model, ModelModule.of(model, named.orElseGet(Gaussian::new)).hasCriterion(), normal);
        if (!normal && !FamilyChoice.isOpenTo(model)) {
            throw new InputException(
                    "Model \"" + model.name() + "\" takes no family. Drop `family`, or choose model mor or missing.");
        }
        if (named.isEmpty() && !Role.FAMILY.settingsIn(pluginSettings).isEmpty()) {
            throw new InputException("An option is set for a family, but none is named. Name it with `family`.");
        }
    }

    /**
     * The plan of that fit.
     *
     * @throws InputException if a name is unknown, or the options do not go together
     */
    public static Plan of(Description fit) {
        return new Plan(fit.parts, fit.settings);
    }

    /** This plan with only those starts, embeddings and forms: for measuring what each earns. */
    public Plan using(Repertoire repertoire) {
        return new Plan(parts, settings.with(draft -> draft.repertoire = repertoire));
    }

    /** The model. */
    public GradientModel model() {
        return model;
    }

    /** The aggregator, as the scans' functions will hold it. */
    public Aggregator aggregator() {
        return aggregator;
    }

    /** What stands for the aggregator in a stream. It is read back as the installed one of that name, with the same options. */
    public Serializable aggregatorByName() {
        return new NamedAggregator(aggregator.name(), pluginSettings);
    }

    private record NamedAggregator(String name, Map<String, String> settings) implements Serializable {

        private Object readResolve() {
            return Role.AGGREGATOR.configure(Catalog.installed().find(Role.AGGREGATOR, name), settings);
        }
    }

    /** Everything else that was chosen. */
    public Settings settings() {
        return settings;
    }

    /** The number of columns that is asked for, if one is. */
    public OptionalInt sparsity() {
        return settings.sparsity();
    }

    /** How many rows a fit scans under those weights, since it repeats the heavy ones. */
    public static long scannedRows(Column.Numbers weights) {
        return Arrays.stream(RowWeights.of(weights, new Notes()).repeats())
                .asLongStream()
                .sum();
    }

    /** Whether a fit looks at the cells of a column of that name, to see if they only number the rows. */
    public static boolean mayNumberRows(String column) {
        return RowNumbers.isSuspect(column);
    }

    /** Refuses a response of that name, or the lack of one, if it does not suit the model. */
    public void checkResponse(@Nullable String response) {
        Settings.checkResponse(model, response);
    }

    /** Wires the stages as a fit would, so that a mistake shows before a table is read. */
    public void check() {
        wire(named.orElseGet(Gaussian::new));
    }

    private Pipeline wire(Family family) {
        return new Wiring(ModelModule.of(model, family), aggregator, policy, settings).pipeline();
    }

    private Family family(FitResult result) {
        return named.orElseGet(
                () -> unnamed(Objects.requireNonNullElse(result.state().family(), "gaussian")));
    }

    /** The two that any response may get need no catalogue. */
    private Family unnamed(String name) {
        return Stream.of(new Gaussian(), new Binomial())
                .filter(family -> family.name().equals(name))
                .findAny()
                .orElseGet(() -> catalog.find(Role.FAMILY, name));
    }

    /** Fits a table whose columns that store keeps. */
    public FitResult fit(Dataset data, ColumnStore store) {
        new RoleChecks(data, model, settings).check();
        Optional<Nuisances> nuisances = data.adjusted().isEmpty() ? Optional.empty() : Optional.of(Nuisances.of(data));
        long began = System.nanoTime();
        Notes notes = new Notes();
        data.source().notes().forEach(notes::add);
        Responses.Kind kind = data.trials().isPresent() || data.event().isPresent()
                ? Responses.Kind.NUMBERS
                : FamilyChoice.kind(named, choosesFamily());
        try (Encoded table =
                Encoding.of(data, model.traits().contains(Trait.CATEGORIES) && !settings.plain(), kind, store, notes)) {
            Family family = family(table, notes);
            if (family instanceof Multinomial) {
                new RoleChecks(data, model, settings).checkMultinomial();
            }
            return fit(data, table, family, nuisances, notes, () -> provenance(data, family, began));
        }
    }

    /** What a fit that this plan has made says of rows. */
    public Judge judge(FitResult result) {
        return new Judge(result, model, family(result));
    }

    private FitResult fit(
            Dataset data,
            Encoded table,
            Family family,
            Optional<Nuisances> nuisances,
            Notes notes,
            Supplier<Provenance> provenance) {
        RowWeights weights = table.weights();
        if (weights != null && !weights.areWhole() && model instanceof RefittingModel) {
            notes.add("Model \"" + model.name()
                    + "\" has a refit of its own, which may take each weight as a whole number of repeats.");
        }
        Family observed = FamilyChoice.under(table.roles(), family);
        if (table.roles().event() != null
                && IntStream.range(0, table.rows())
                        .noneMatch(i -> table.facts().events()[i] == 1
                                && !Double.isNaN(table.response().get(i)))) {
            throw new InputException(
                    "Column \"" + table.roles().event()
                            + "\" has no event that was seen, so no time can be estimated. `event` is 1 for an event, and 0 for a censored time.");
        }
        return Blame.among(model, family, aggregator, policy).during(() -> {
            FamilyChoice.check(observed, table);
            if (!settings.plain()) {
                Checks.warn(new CheckedTable(data, TableDesign.raw(table), family), notes);
            }
            return wire(observed)
                    .fit(table, nuisances, notes, observed instanceof Gaussian ? null : family.name(), provenance);
        });
    }

    /** What only suits a Gaussian, such as a noise level or a start that has one, keeps the family so. */
    private boolean choosesFamily() {
        return FamilyChoice.isOpenTo(model)
                && !settings.plain()
                && settings.sigma().isEmpty()
                && !(settings.start() instanceof Start.Saved saved
                        && saved.components().get(0).scalars().containsKey(Parameters.SIGMA));
    }

    private Family family(Encoded table, Notes notes) {
        Variable response = table.units().response();
        return named.orElseGet(() -> choosesFamily() && response != null
                ? unnamed(FamilyChoice.guess(table, response, notes))
                : new Gaussian());
    }

    private Provenance provenance(Dataset data, Family family, long began) {
        Map<String, String> options = new HashMap<>(settings.describe());
        options.putAll(pluginSettings);
        options.put(Role.AGGREGATOR.name(), aggregator.name());
        options.put(Role.THRESHOLD.name(), policy.name());
        Map.of(
                        "groups",
                        data.groups(),
                        "id",
                        data.id(),
                        "weights",
                        data.weights(),
                        "offset",
                        data.offset(),
                        "trials",
                        data.trials(),
                        "event",
                        data.event(),
                        "subject",
                        data.subject())
                .forEach((role, column) -> column.ifPresent(present -> options.put(role, present.name())));
        Map.of("adjust", data.adjusted(), "gating", data.gating(), "keep", data.kept(), "common", data.common())
                .forEach((role, columns) -> {
                    if (!columns.isEmpty()) {
                        options.put(role, columns.stream().map(Column::name).collect(Collectors.joining(",")));
                    }
                });
        if (FamilyChoice.isOpenTo(model)) {
            options.put(Role.FAMILY.name(), family.name());
        }
        return new Provenance(
                Version.NUMBER,
                options,
                settings.seed(),
                data.source().sha256(),
                data.source().readSeconds(),
                (System.nanoTime() - began) / 1e9);
    }
}
