package org.trimem.core.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.Provenance;
import org.trimem.api.TrimemException;
import org.trimem.api.Uncertainty;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.adjust.Adjusting;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.cell.WildCells;
import org.trimem.core.engine.GroupTest;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.Solution;
import org.trimem.core.inference.RowResults;
import org.trimem.core.inference.Scores;
import org.trimem.core.inference.Verdict;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.scan.Shifts;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Groups;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Nuisances;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The path of one table: prepare, solve, judge the rows, and describe.
 *
 * @param abilities the model's
 * @param procedure the plain fit or the default one
 * @param procedures gives another such procedure, since each serves one thread
 * @param settings what the user chose
 */
public record Pipeline(Abilities abilities, Procedure procedure, Supplier<Procedure> procedures, Settings settings) {
    /** Garbage gets a response of two classes right half of the time, so rows that follow a fit must do far better. */
    private static final double CHANCE_OUTLIERS = 0.1;

    /**
     * Fits a table.
     *
     * @param nuisances what the clusters are adjusted for, if anything
     * @param notes what has been guessed so far
     * @param family the name that the state gives the response's family
     * @param provenance asked for last, so that it can tell the time
     */
    public FitResult fit(
            Encoded data,
            Optional<Nuisances> nuisances,
            Notes notes,
            @Nullable String family,
            Supplier<Provenance> provenance) {
        settings.onProgress().accept(new Progress("Preparing", 0));
        settings.check(abilities.model(), data.units());
        Variable response = data.units().response();
        if (settings.folds() > 0
                && (response == null
                        || (abilities.predicting().isEmpty()
                                && response.classes().isEmpty()))) {
            throw new InputException("`folds` tells how well a response is predicted, and `model` "
                    + abilities.model().name() + " predicts none. Drop it; `bootstrap` tells how stable a fit is.");
        }
        TableDesign read = procedure.read(data, notes);
        Optional<Shifts> shifts = nuisances.map(known -> new Adjusting(
                        read,
                        known,
                        rows -> procedure.prepare(rows, new Notes()).screened(),
                        this::clustered)
                .estimate());
        nuisances.map(Nuisances::note).ifPresent(notes::add);
        TableDesign raw = shifts.map(read::less).orElse(read);
        Fit fit = withoutSuspects(fit(raw, notes), raw, notes);
        Prepared table = fit.table();
        Solution solution = fit.solution();
        Parameters parameters = solution.parameters();
        TableDesign design = table.design();

        settings.onProgress().accept(new Progress("Judging the rows", 0));
        Column.Numbers offset = data.offset();
        ModelState state = new ModelState(
                design.units(),
                parameters,
                outlierRule(table, solution),
                family,
                offset == null ? null : offset.name(),
                WildCells.ruleOf(design),
                shifts.map(found -> adjustment(nuisances.orElseThrow(), found, design))
                        .orElse(null),
                data.roles());
        BitSet outliers = RowResults.outliers(abilities, state, design.wholeTable());
        TableDesign good = design.where(i -> !outliers.get(design.tableRow(i)));

        Warnings.of(solution, design.rows() - good.rows(), design.rows(), settings)
                .forEach(notes::warn);
        solution.warnings().forEach(notes::warn);
        solution.notes().forEach(notes::add);
        Procedure.Review review = procedure.review(table, good, solution, settings, notes);
        Optional<OuterFolds.Outcome> folded = settings.folds() == 0
                ? Optional.empty()
                : Optional.of(new OuterFolds(abilities, procedures, settings).run(raw, design, state, outliers));
        Warnings.ofSkill(solution, folded.map(OuterFolds.Outcome::skill), design)
                .ifPresent(notes::warn);
        Uncertainty uncertainty = new Uncertainty(
                review.standardErrors().components(),
                settings.bootstrap() == 0
                        ? null
                        : new Bootstrap(abilities, procedures).run(raw, design, parameters, settings, notes),
                review.discoveries(),
                folded.map(OuterFolds.Outcome::heldOut).orElse(null),
                solution.checks().validated().scores(),
                review.standardErrors().correlations());
        Diagnostics diagnostics = new Diagnostics(
                data.rows(),
                design.distinctRows(),
                logLikelihood(good, parameters),
                solution.iterations(),
                solution.converged(),
                solution.candidates(),
                fit.suspects(),
                notes.warnings(),
                notes.sentences(),
                Arrays.stream(solution.objective())
                        .filter(Double::isFinite)
                        .boxed()
                        .toList(),
                solution.clusterEvidence());
        return new FitResult(
                abilities.model().name(),
                byImportance(parameters, design.units()),
                Allocation.describe(describe(parameters, design.units()), parameters, design.gating()),
                outliers.stream().mapToObj(i -> i + 1).toList(),
                diagnostics,
                uncertainty,
                state,
                provenance.get());
    }

    /** The clusters of some raw rows, of which there are at most that many if their number is open. */
    private Adjusting.Clustered clustered(TableDesign raw, int most) {
        Prepared table = procedure.prepare(raw, new Notes());
        Parameters found =
                procedure.solve(table, settings.silent().withAtMost(most)).parameters();
        TableDesign rows = table.screened();
        double[] weights = rows.weights();
        List<LikelihoodModel.RowFit> fits =
                Piecewise.assess(abilities.likelihood().orElseThrow(), rows, found);
        return new Adjusting.Clustered(
                rows,
                Matrices.transpose(
                        IntStream.range(0, weights.length)
                                .mapToObj(i -> Vectors.scaled(fits.get(i).probabilities(), weights[i]))
                                .toArray(double[][]::new),
                        found.vectors().size()));
    }

    private static ModelState.Adjustment adjustment(Nuisances nuisances, Shifts shifts, TableDesign design) {
        return new ModelState.Adjustment(
                nuisances.variables(),
                IntStream.range(0, design.columns())
                        .mapToObj(j -> Arrays.stream(shifts.slopes()[design.place(j)])
                                .boxed()
                                .toList())
                        .toList());
    }

    private record Fit(Prepared table, Solution solution, List<String> suspects) {}

    private Fit fit(TableDesign raw, Notes notes) {
        Prepared table = procedure.prepare(raw, notes);
        return new Fit(table, procedure.solve(table, settings), List.of());
    }

    /** Where the rows come from sites, those that pull the fit another way are named, and perhaps left out. */
    private Fit withoutSuspects(Fit first, TableDesign raw, Notes notes) {
        Groups groups = raw.groups().orElse(null);
        if (groups == null) {
            return first;
        }
        BitSet suspects = GroupTest.suspects(
                abilities, first.table().design(), first.solution().parameters(), settings.trim());
        Fit fit = first;
        if (!suspects.isEmpty() && procedure.leavesSuspectsOut()) {
            TableDesign honest = raw.where(i -> !suspects.get(groups.ofRow()[i]));
            notes.add("Left the " + Notes.count(raw.distinctRows() - honest.distinctRows(), "row") + " of "
                    + Notes.count(suspects.cardinality(), "suspect group") + " out of the fit.");
            fit = fit(honest, new Notes());
        }
        return new Fit(
                fit.table(),
                fit.solution(),
                suspects.stream().mapToObj(groups.names()::get).toList());
    }

    private ModelState.@Nullable OutlierRule outlierRule(Prepared table, Solution solution) {
        Parameters parameters = solution.parameters();
        ModelState.OutlierRule sizes = table.sizeRule();
        if (sizes == null) {
            return null;
        }
        TableDesign screened = table.screened();
        int rows = table.design().rows();
        int room = Math.max(0, Schedule.tolerated(settings.trim(), rows) - (rows - screened.rows()));
        double limit = Verdict.scoreLimit(
                Scores.of(abilities, screened, parameters),
                screened.weights(),
                table.trimLeft(settings.trim()),
                (int) Math.round(solution.checks().reversed() * screened.rows()),
                room);
        // With no room left in the trim, garbage remains in the fit, and following it proves nothing.
        double sizeLimit =
                room > 0 && followTheFit(table, parameters, limit) ? Double.POSITIVE_INFINITY : sizes.sizeLimit();
        return new ModelState.OutlierRule(limit, sizes.sizeCentre(), sizes.sizeSpread(), sizeLimit, sizes.unsized());
    }

    /**
     * Whether the rows that were screened out for their size have the responses that the fit expects, as good leverage points do.
     * Size alone then makes no row an outlier.
     */
    private boolean followTheFit(Prepared table, Parameters parameters, double scoreLimit) {
        TableDesign far = table.screenedOut();
        return far.rows() > 0
                && far.units().response() != null
                && Arrays.stream(Scores.of(abilities, far, parameters))
                                .filter(score -> score > scoreLimit)
                                .count()
                        < CHANCE_OUTLIERS * far.rows()
                && abilities.predicting().isPresent();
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
        List<Component> components = abilities.model().describe(parameters, units);
        for (Component component : components) {
            boolean finite = Stream.concat(Stream.of(component.scalars()), component.vectors().values().stream())
                    .flatMap(values -> values.values().stream())
                    .allMatch(Double::isFinite);
            if (!finite || !Double.isFinite(component.weight())) {
                throw new TrimemException(
                        "Model \"" + abilities.model().name()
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
