package org.trimem.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.Provenance;
import org.trimem.api.TrimemException;
import org.trimem.api.Uncertainty;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.cell.WildCells;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.engine.GroupTest;
import org.trimem.core.outlier.RowResults;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.Checks;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Groups;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.core.transform.Transformation;
import org.trimem.numerics.Decompositions;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** The path of one table, from its columns to the result. */
public final class Pipeline {
    private final Abilities abilities;
    private final GradientModel model;
    private final Estimator estimator;
    private final Preparation preparation;
    private final Estimation estimation;
    private final Settings settings;

    /** The pipeline of these stages. */
    public Pipeline(Abilities abilities, Estimator estimator, Selection selection, Settings settings) {
        this.abilities = abilities;
        this.model = abilities.model();
        this.estimator = estimator;

        this.preparation = new Preparation(model);
        this.estimation = new Estimation(abilities, estimator, selection);
        this.settings = settings;
    }

    /**
     * Fits a table.
     * @param notes what has been guessed so far
     * @param family the name that the state gives the response's family
     * @param provenance asked for last, so that it can tell the time
     */
    public FitResult fit(Encoded data, Notes notes, @Nullable String family, Supplier<Provenance> provenance) {
        settings.onProgress().accept(new Progress("Preparing", 0));
        if (!settings.plain()) {
            Decompositions.expect();
            Checks.warn(TableDesign.raw(data), notes);
        }
        TableDesign raw = Transformation.apply(
                TableDesign.raw(data).repeated(), settings.transformFor(model), settings.trim(), notes);
        Column.Numbers offset = data.offset();
        Circumstances circumstances =
                new Circumstances(raw, data.rows(), family, offset == null ? null : offset.name(), notes, provenance);
        Prepared table = preparation.prepare(raw, settings, notes);
        Selection.Choice choice = estimation.choose(table, settings);
        Groups groups = data.groups();
        BitSet suspects = groups == null
                ? new BitSet()
                : GroupTest.suspects(abilities, table.design(), choice.best().parameters(), settings.trim());
        if (groups == null || suspects.isEmpty()) {
            return result(circumstances, table, choice, List.of());
        }
        List<String> names = suspects.stream().mapToObj(groups.names()::get).toList();
        if (settings.plain()) {
            return result(circumstances, table, choice, names);
        }
        // The refit judges rows one by one, and a lying group's rows may each look ordinary.
        TableDesign honest = raw.where(i -> !suspects.get(groups.ofRow()[raw.tableRow(i)]));
        notes.add("Left the " + Notes.count(raw.distinctRows() - honest.distinctRows(), "row") + " of "
                + Notes.count(names.size(), "suspect group") + " out of the fit.");
        Prepared trusted = preparation.prepare(honest, settings, new Notes());
        return result(circumstances, trusted, estimation.choose(trusted, settings), names);
    }

    /** What a result tells beside the fit itself. */
    private record Circumstances(
            TableDesign raw,
            int rows,
            @Nullable String family,
            @Nullable String offset,
            Notes notes,
            Supplier<Provenance> provenance) {}

    private FitResult result(
            Circumstances given, Prepared prepared, Selection.Choice chosen, List<String> suspectGroups) {
        Notes notes = given.notes();
        Finishing.Finished finished = estimation.finish(prepared, chosen, settings, notes);
        settings.onProgress().accept(new Progress("Judging the rows", 0));
        Prepared table = finished.table();
        Selection.Choice choice = finished.choice();
        Solution best = choice.best();
        Parameters parameters = best.parameters();

        TableDesign design = table.design();
        ModelState state = new ModelState(
                design.units(),
                parameters,
                outlierRule(table, parameters),
                given.family(),
                given.offset(),
                WildCells.ruleOf(design));
        List<Integer> outliers = List.of();
        TableDesign good = design;
        if (state.outlierRule() != null) {
            RowResults rows = new RowResults(abilities, state, design.wholeTable(), List.of(), true);
            outliers = IntStream.range(0, rows.size())
                    .filter(rows::isOutlier)
                    .mapToObj(i -> i + 1)
                    .toList();
            good = design.where(i -> !rows.isOutlier(design.tableRow(i)));
        }
        FitTask trusted = table.task(best.components(), true, settings).on(good);
        FitTask some = trusted.on(good.subset(Samples.rows(
                good.rows(), good.rows() / estimation.blocks(design, settings), new Random(settings.seed()))));
        Warnings.of(best, design.rows() - good.rows(), design.rows(), settings).forEach(notes::warn);
        if (!settings.plain()) {
            choice.doubts().forEach(notes::warn);
            estimator.notes(parameters).forEach(notes::add);
            estimator.warnings(some, parameters).forEach(notes::warn);
        }
        Uncertainty uncertainty = new Uncertainty(
                settings.plain() ? List.of() : estimation.standardErrors(trusted, some, parameters),
                settings.bootstrap() == 0
                        ? null
                        : new Bootstrap(abilities, preparation, estimation)
                                .run(given.raw(), design, parameters, settings, notes));
        Diagnostics diagnostics = new Diagnostics(
                given.rows(),
                design.distinctRows(),
                logLikelihood(good, parameters),
                best.iterations(),
                best.converged(),
                choice.candidates(),
                suspectGroups,
                notes.warnings(),
                notes.sentences());
        return new FitResult(
                model.name(),
                byImportance(parameters, design.units()),
                describe(parameters, design.units()),
                outliers,
                diagnostics,
                uncertainty,
                state,
                given.provenance().get());
    }

    private ModelState.@Nullable OutlierRule outlierRule(Prepared table, Parameters parameters) {
        ModelState.OutlierRule sizes = table.sizeRule();
        if (sizes == null) {
            return null;
        }
        double limit = table.scoreLimit(Scores.of(abilities, table.tame(), parameters), settings.trim());
        return new ModelState.OutlierRule(
                limit, sizes.sizeCentre(), sizes.sizeSpread(), sizes.sizeLimit(), sizes.unsized());
    }

    private OptionalDouble logLikelihood(Design rows, Parameters parameters) {
        return abilities.likelihood().stream()
                .mapToDouble(likelihood ->
                        Piecewise.map(rows, piece -> likelihood.logLikelihood(piece, parameters)).stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                .filter(Double::isFinite)
                .findAny();
    }

    private List<Component> describe(Parameters parameters, Units units) {
        List<Component> components = model.describe(parameters, units);
        for (Component component : components) {
            boolean finite = Stream.concat(Stream.of(component.scalars()), component.vectors().values().stream())
                    .flatMap(values -> values.values().stream())
                    .allMatch(Double::isFinite);
            if (!finite || !Double.isFinite(component.weight())) {
                throw new TrimemException(
                        "Model \"" + model.name()
                                + "\" ended with a value that is not finite. If the columns' scales differ vastly, rescale them.");
            }
        }
        return components;
    }

    /** Importance is a column's mean squared entry in standard units, weighted by the components' shares. */
    private static List<String> byImportance(Parameters parameters, Units units) {
        int[] support = parameters.support();
        double[] importance = new double[support.length];
        for (int k = 0; k < parameters.vectors().size(); k++) {
            double[] entries = Arrays.stream(support)
                    .mapToDouble(parameters.vector(k)::get)
                    .toArray();
            Vectors.addScaled(importance, parameters.dense(Parameters.WEIGHT, k, 1), Vectors.times(entries, entries));
        }
        return Arrays.stream(Vectors.ranking(importance))
                .mapToObj(p -> units.column(support[p]).name())
                .toList();
    }
}
