package org.trimem.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.RefittingModel;
import org.trimem.api.spi.StandardErrorModel;
import org.trimem.core.engine.GroupTest;
import org.trimem.core.outlier.RowResults;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Groups;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The path of one table, from its columns to the result. */
public final class Pipeline {
    private final GradientModel model;

    private final Preparation preparation;
    private final Selection selection;
    private final Settings settings;

    /** The pipeline of these stages. */
    public Pipeline(GradientModel model, Selection selection, Settings settings) {
        this.model = model;

        this.preparation = new Preparation(model);
        this.selection = selection;
        this.settings = settings;
    }

    /**
     * Fits a table.
     * @param notes what has been guessed so far
     * @param provenance asked for last, so that it can tell the time
     */
    public FitResult fit(Encoded data, Notes notes, Supplier<Provenance> provenance) {
        settings.onProgress().accept(new Progress("Preparing", 0));
        TableDesign raw = TableDesign.raw(data);
        if (!settings.plain() && settings.trim() > 0 && !(model instanceof RefittingModel)) {
            notes.add("Model \"" + model.name() + "\" has no refit, so its estimates keep any bias of the aggregator.");
        }
        Prepared table = preparation.prepare(raw, settings, notes);
        Selection.Choice choice = selection.choose(table, settings);
        Groups groups = data.groups();
        BitSet suspects = groups == null
                ? new BitSet()
                : GroupTest.suspects(model, table.design(), choice.best().parameters(), settings.trim());
        if (groups == null || suspects.isEmpty()) {
            return result(raw, table, choice, List.of(), notes, provenance);
        }
        List<String> names = suspects.stream().mapToObj(groups.names()::get).toList();
        if (settings.plain()) {
            return result(raw, table, choice, names, notes, provenance);
        }
        // The refit judges rows one by one, and a lying group's rows may each look ordinary.
        TableDesign honest = raw.where(i -> !suspects.get(groups.ofRow()[i]));
        notes.add("Left the " + Notes.count(raw.rows() - honest.rows(), "row") + " of "
                + Notes.count(names.size(), "suspect group") + " out of the fit.");
        Prepared trusted = preparation.prepare(honest, settings, new Notes());
        return result(raw, trusted, selection.choose(trusted, settings), names, notes, provenance);
    }

    private FitResult result(
            TableDesign raw,
            Prepared table,
            Selection.Choice choice,
            List<String> suspectGroups,
            Notes notes,
            Supplier<Provenance> provenance) {
        Solution best = choice.best();
        Parameters parameters = best.parameters();

        TableDesign design = table.design();
        ModelState state = new ModelState(design.units(), parameters, outlierRule(table, parameters));
        List<Integer> outliers = List.of();
        TableDesign good = design;
        if (state.outlierRule() != null) {
            RowResults rows = new RowResults(model, state, design.wholeTable(), List.of(), true);
            outliers = IntStream.range(0, rows.size())
                    .filter(rows::isOutlier)
                    .mapToObj(i -> i + 1)
                    .toList();
            good = design.where(i -> !rows.isOutlier(design.tableRow(i)));
        }
        Uncertainty uncertainty = new Uncertainty(
                !settings.plain() && model instanceof StandardErrorModel errors
                        ? errors.standardErrors(good, parameters)
                        : List.of(),
                settings.bootstrap() == 0
                        ? null
                        : new Bootstrap(model, preparation, selection).run(raw, design, parameters, settings, notes));
        Diagnostics diagnostics = new Diagnostics(
                raw.rows(),
                design.rows(),
                logLikelihood(good, parameters),
                best.iterations(),
                best.converged(),
                choice.candidates(),
                suspectGroups,
                Warnings.of(best, design.rows() - good.rows(), design.rows(), settings),
                notes.sentences());
        return new FitResult(
                model.name(),
                byImportance(parameters, design.units()),
                describe(parameters, design.units()),
                outliers,
                diagnostics,
                uncertainty,
                state,
                provenance.get());
    }

    private ModelState.@Nullable OutlierRule outlierRule(Prepared table, Parameters parameters) {
        ModelState.OutlierRule sizes = table.sizeRule();
        if (sizes == null) {
            return null;
        }
        double limit = table.scoreLimit(Scores.of(model, table.tame(), parameters), settings.trim());
        return new ModelState.OutlierRule(
                limit, sizes.sizeCentre(), sizes.sizeSpread(), sizes.sizeLimit(), sizes.unsized());
    }

    private OptionalDouble logLikelihood(Design rows, Parameters parameters) {
        return model instanceof LikelihoodModel likelihood
                ? DoubleStream.of(likelihood.logLikelihood(rows, parameters))
                        .filter(Double::isFinite)
                        .findAny()
                : OptionalDouble.empty();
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
