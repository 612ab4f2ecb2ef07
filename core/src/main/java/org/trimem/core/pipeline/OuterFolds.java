package org.trimem.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.api.HeldOut;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.RowResult;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cell.WildCells;
import org.trimem.core.inference.RowResults;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.score.Skill;
import org.trimem.core.select.Folds;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Repeats the whole fit, from preparation on, without each fold in turn, and predicts that fold.
 *
 * @param abilities the model's
 * @param procedures gives the fit, for one thread
 * @param settings what the user chose
 */
record OuterFolds(Abilities abilities, Supplier<Procedure> procedures, Settings settings) {
    /** The outcome, and the skill that it shows. */
    record Outcome(HeldOut heldOut, Skill skill) {}

    /**
     * On the usable rows of a table.
     *
     * @param outliers the rows of the table that the fit of all has flagged
     * @throws InputException if there are too few rows or subjects, or a fold cannot be fitted
     */
    Outcome run(TableDesign raw, TableDesign design, ModelState state, BitSet outliers) {
        TableDesign rows = raw.wholeTable()
                .subset(IntStream.range(0, design.rows()).map(design::tableRow).toArray());
        Folds folds = Folds.of(rows, settings.folds());
        if (folds.count() < settings.folds()) {
            throw new InputException("`folds` is " + settings.folds() + ", but the table has only "
                    + Notes.count(folds.count(), state.roles().subject() == null ? "different row" : "subject")
                    + ". Lower it.");
        }
        double[] scored = rows.weights();
        boolean fragile = Skill.isFragile(rows);
        Arrays.setAll(scored, i -> fragile && outliers.get(rows.tableRow(i)) ? 0 : scored[i]);
        double[][] observed = Skill.observed(rows);
        double[][] predicted = new double[observed.length][rows.rows()];
        double[][] flat = new double[observed.length][rows.rows()];
        List<List<RowResult>> byFold = new ArrayList<>();
        Repeats.run(
                rows,
                folds.count(),
                "Folds",
                settings,
                fold -> {
                    Procedure procedure = procedures.get();
                    return () -> without(procedure, rows, folds, fold, state);
                },
                byFold::add);
        for (int fold = 0; fold < folds.count(); fold++) {
            Iterator<RowResult> results = byFold.get(fold).iterator();
            double[] training = folds.without(fold, scored);
            double[] means = Arrays.stream(observed)
                    .mapToDouble(part -> Vectors.sum(Vectors.times(training, part)) / Vectors.sum(training))
                    .toArray();
            for (int i : folds.rows(fold)) {
                RowResult result = results.next();
                for (int part = 0; part < observed.length; part++) {
                    predicted[part][i] =
                            result.predicted().orElse(result.probabilities().get(part));
                    flat[part][i] = means[part];
                }
            }
        }
        Skill skill = Skill.of(rows, predicted, scored);
        return new Outcome(
                new HeldOut(
                        folds.count(),
                        skill.scores(),
                        Skill.of(rows, flat, scored).scores(),
                        byTableRow(rows, observed, predicted)),
                skill);
    }

    /** What the fit without one fold says of every row of the table. */
    private List<RowResult> without(Procedure procedure, TableDesign rows, Folds folds, int fold, ModelState state) {
        try {
            Prepared table = procedure.prepare(rows.where(i -> folds.ofRow()[i] != fold), new Notes());
            TableDesign design = table.design();
            ModelState own = new ModelState(
                    design.units(),
                    procedure.solve(table, settings.silent()).parameters(),
                    null,
                    state.family(),
                    state.offset(),
                    WildCells.ruleOf(design),
                    null,
                    state.roles());
            RowResults all = new RowResults(abilities, own, design.wholeTable(), List.of(), true);
            return Arrays.stream(folds.rows(fold))
                    .map(rows::tableRow)
                    .mapToObj(all::get)
                    .toList();
        } catch (InputException e) {
            throw new InputException("The fit without fold " + (fold + 1) + " of `folds` failed. " + e.getMessage(), e);
        }
    }

    private static List<Double> byTableRow(TableDesign rows, double[][] observed, double[][] predicted) {
        double[] all = Vectors.filled(rows.wholeTable().rows(), Double.NaN);
        for (int i = 0; i < rows.rows(); i++) {
            all[rows.tableRow(i)] = predicted[Vectors.argMax(Matrices.across(observed, i))][i];
        }
        return Arrays.stream(all).boxed().toList();
    }
}
